using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Sdk;

namespace Judge.Core.Judging;

/// <summary>
/// Turns one execution into a result for each subtask that the test is in, by that subtask's own rule.
/// </summary>
internal static class AnswerCheck
{
    private const int MaxExcerptLength = 300;

    public static async Task<Dictionary<int, TestResult>> CheckAsync(
        TaskCode code, SharedTest test, IEnumerable<int> subtasks, Execution execution,
        CancellationToken cancellation)
    {
        var expected = await test.Case.ReadAnswerAsync(cancellation);
        var output = TextFile.DecodeOutput(execution.Answer);
        var results = new Dictionary<int, TestResult>();
        foreach (var subtask in subtasks)
        {
            var (verdict, message) = execution.Verdict != Verdict.AC ? (execution.Verdict, execution.Message)
                : output is null ? (Verdict.WA, "the output is not text.")
                : await AskCheckerAsync(code, test.Case, subtask, output, cancellation);
            results[subtask] = new(test.Names[subtask], verdict, execution.TimeMs, execution.MemoryKb, Excerpt(message))
            {
                Hint = verdict == Verdict.WA && output is not null ? Slips.OfOutput(output, expected) : null,
                Expected = verdict == Verdict.AC ? null : Excerpt(expected),
                Got = verdict != Verdict.WA ? null : Excerpt(output ?? DescribeBytes(execution.Answer)),
                DebugOutput = execution.DebugOutput.Length > 0 ? execution.DebugOutput : null,
                Threw = execution.Threw,
                WasSignalled = execution.WasSignalled,
            };
        }

        return results;
    }

    public static async Task<(Verdict Verdict, string Message)> AskCheckerAsync(
        TaskCode code, TestCase test, int subtask, string output, CancellationToken cancellation)
    {
        // Few checkers look at the input, so it is not read for them ahead.
        var attempt = new Attempt(
            subtask,
            await test.ReadAnswerAsync(cancellation),
            output,
            () => new(test.ReadInputAsync(cancellation).GetAwaiter().GetResult(), strict: true));
        try
        {
            var result = await code.Checker.CallAsync(checker => checker.Check(attempt), cancellation);
            return result.IsAccepted ? (Verdict.AC, "") : (Verdict.WA, result.Message);
        }
        catch (JudgeFailureException failure)
        {
            return (Verdict.JE, failure.Message);
        }
    }

    private static string DescribeBytes(byte[] bytes) =>
        "the bytes " + BitConverter.ToString(bytes, 0, Math.Min(bytes.Length, 16)).Replace('-', ' ');

    private static string Excerpt(string text)
    {
        var trimmed = text.AsSpan().Trim();
        if (trimmed.Length <= MaxExcerptLength)
        {
            return trimmed.ToString();
        }

        var splitsCharacter = char.IsHighSurrogate(trimmed[MaxExcerptLength - 1]);
        return $"{trimmed[..(splitsCharacter ? MaxExcerptLength - 1 : MaxExcerptLength)]}…";
    }
}
