using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Reports.Html;

/// <summary>Time or memory against its limit: a strip per subtask that had tests run.</summary>
internal sealed record UsageChart(string Title, string Limit, string PeakTest, IReadOnlyList<UsageStrip> Strips)
{
    public static IReadOnlyList<UsageChart> Of(SolutionResult result, Limits limits)
    {
        var subtasks = result.Subtasks
            .Select(subtask => subtask with { Tests = [.. subtask.Tests.Where(test => test.Verdict != Verdict.SKIP)] })
            .Where(subtask => subtask.Tests.Count > 0)
            .ToList();

        UsageChart Chart(string title, long limit, Func<TestResult, long> used, Func<long, string> show) => new(
            title,
            show(limit),
            subtasks.SelectMany(subtask => subtask.Tests).MaxBy(used)!.Name,
            [.. subtasks.Select(subtask => UsageStrip.Of(subtask, limit, used, show))]);

        return subtasks.Count == 0
            ? []
            : [
                Chart("Time", limits.TimeMs, test => test.TimeMs, Quantity.Time),
                Chart("Memory", limits.MemoryKb, test => test.MemoryKb, Quantity.Memory),
            ];
    }
}
