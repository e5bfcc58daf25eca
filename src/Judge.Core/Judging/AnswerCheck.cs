using System.Text;
using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Core.Tasks.Checking;

namespace Judge.Core.Judging;

/// <summary>
/// Turns one execution into a result for each subtask that the test is in, by that subtask's own rule.
/// </summary>
internal static class AnswerCheck
{
    private const int MaxExcerptLength = 300;

    // Of a longer text, only the start is decoded.
    private const int MaxReadBytes = 1 << 16;

    public static async Task<Dictionary<int, TestResult>> CheckAsync(
        IOutputChecker checker, SharedTest test, IReadOnlyList<int> subtasks, Execution execution,
        CancellationToken cancellation)
    {
        var checks = execution.Verdict == Verdict.AC
            ? await checker.CheckAsync(test.Case, subtasks, execution.Answer, cancellation)
            : [];
        var results = subtasks.ToDictionary(
            id => id, id => ResultOf(test.Names[id], execution, checks.GetValueOrDefault(id)));
        if (results.Values.All(result => result.Verdict == Verdict.AC))
        {
            return results;
        }

        var expected = StartOf(await test.Case.ReadAnswerAsync(cancellation));
        var isLong = execution.Answer.Length > MaxReadBytes;
        var output = isLong ? StartOf(execution.Answer) : TextFile.DecodeOutput(execution.Answer);
        return results.ToDictionary(entry => entry.Key, entry => entry.Value.Verdict switch
        {
            Verdict.AC => entry.Value,
            Verdict.WA => entry.Value with
            {
                Hint = output is null || isLong ? null : Slips.OfOutput(output, expected),
                Expected = Excerpt(expected),
                Got = Excerpt(output ?? DescribeBytes(execution.Answer)),
            },
            _ => entry.Value with { Expected = Excerpt(expected) },
        });
    }

    /// <param name="name">The test's name.</param>
    /// <param name="execution">The execution.</param>
    /// <param name="check">The decision on its answer, if it gave one.</param>
    public static TestResult ResultOf(string name, Execution execution, Check? check) => new(
        name,
        check?.Verdict ?? execution.Verdict,
        execution.TimeMs,
        execution.MemoryKb,
        check is { Verdict: Verdict.AC, Credit: null } ? "" : Excerpt(check?.Message ?? execution.Message))
    {
        Credit = check?.Credit,
        Feedback = check?.Feedback,
        TeamMessage = check is { TeamMessage: { } told } and not { Verdict: Verdict.AC, Credit: null }
            ? Excerpt(told)
            : null,
        DebugOutput = execution.DebugOutput.Length > 0 ? execution.DebugOutput : null,
        Threw = execution.Threw,
        WasSignalled = execution.WasSignalled,
    };

    private static string StartOf(byte[] text) => Encoding.UTF8.GetString(text, 0, Math.Min(text.Length, MaxReadBytes));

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
