using Judge.Core.Files;
using Judge.Core.Records;
using Judge.Core.Running;
using Judge.Core.Tasks;
using Judge.Core.Testing;
using Judge.Sdk;

namespace Judge.Core.Checking;

/// <summary>Turns one run into a result for each subtask that the test is in, by that subtask's own rule.</summary>
internal static class AnswerCheck
{
    private const int MaxExcerptLength = 300;

    public static async Task<Dictionary<int, TestResult>> CheckAsync(
        TaskCode code, SharedTest test, IEnumerable<int> subtasks, Execution run, CancellationToken cancellation)
    {
        var expected = await test.Case.ReadAnswerAsync(cancellation);
        var output = TextFile.DecodeOutput(run.Answer);
        var results = new Dictionary<int, TestResult>();
        foreach (var subtask in subtasks)
        {
            var (verdict, message) = run.Verdict != Verdict.AC ? (run.Verdict, run.Message)
                : output is null ? (Verdict.WA, "the output is not text.")
                : await AskCheckerAsync(code, test.Case, subtask, output, cancellation);
            results[subtask] = new(test.Names[subtask], verdict, run.TimeMs, run.MemoryKb, Excerpt(message))
            {
                Expected = verdict == Verdict.AC ? null : Excerpt(expected),
                Got = verdict != Verdict.WA ? null
                    : output is null ? "the bytes " + BitConverter.ToString(run.Answer, 0, Math.Min(run.Answer.Length, 16)).Replace('-', ' ')
                    : Excerpt(output),
                DebugOutput = run.DebugOutput.Length > 0 ? run.DebugOutput : null,
                Threw = run.ExceptionLine is not null,
            };
        }

        return results;
    }

    public static async Task<(Verdict Verdict, string Message)> AskCheckerAsync(
        TaskCode code, TestCase test, int subtask, string output, CancellationToken cancellation)
    {
        // Few checkers look at the input, so it is not read for them ahead.
        var attempt = new Attempt(
            subtask, await test.ReadAnswerAsync(cancellation), output, () => new(test.ReadInputAsync(cancellation).GetAwaiter().GetResult(), strict: true));
        try
        {
            return await code.Checker.CallAsync(
                checker => checker.Check(attempt) is var result && result.IsAccepted ? (Verdict.AC, "") : (Verdict.WA, result.Message), cancellation);
        }
        catch (JudgeFailureException failure)
        {
            return (Verdict.JE, failure.Message);
        }
    }

    private static string Excerpt(string text)
    {
        var trimmed = text.AsSpan().Trim();
        return trimmed.Length <= MaxExcerptLength
            ? trimmed.ToString()
            : $"{trimmed[..(char.IsHighSurrogate(trimmed[MaxExcerptLength - 1]) ? MaxExcerptLength - 1 : MaxExcerptLength)]}…";
    }
}
