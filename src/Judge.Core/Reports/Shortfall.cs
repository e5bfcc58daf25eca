using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Reports;

/// <summary>Says where points went that no failing test accounts for.</summary>
internal static class Shortfall
{
    /// <summary>A sentence for each cause.</summary>
    public static List<string> Of(SolutionResult result)
    {
        List<string> lines = [.. result.Subtasks.Select(FewestIn).OfType<string>()];
        if (result.Verdict.IsFailure())
        {
            var forfeited = IdsOf(subtask => subtask is { Verdict: Verdict.AC, Score: 0, MaxScore: > 0 }
                && !subtask.Tests.Any(test => test.Score == 0));
            var barred = IdsOf(subtask => subtask is { Verdict: Verdict.SKIP, Tests.Count: > 0 });
            Add(forfeited, "a failure elsewhere also costs the points of");
            Add(barred, "an earlier failure leaves no need to run");
        }

        return lines;

        List<int> IdsOf(Func<SubtaskResult, bool> fits) => [.. result.Subtasks.Where(fits).Select(each => each.Id)];

        void Add(List<int> ids, string cause) =>
            lines.AddRange(ids.Count == 0 ? [] : [$"By the task's rule, {cause} {Quantity.Subtasks(ids)}."]);
    }

    /// <summary>Names the accepted test that earned least; null if none lost points.</summary>
    public static string? FewestIn(SubtaskResult subtask) =>
        !subtask.IsFull && subtask.Tests.Where(IsPartial).MinBy(test => test.Score) is { } test
            ? PlainText.OneLine($"Fewest points in subtask {subtask.Id} on {test.Name}: {test.Message}")
            : null;

    private static bool IsPartial(TestResult test) => test is { Verdict: Verdict.AC, Score: not null, Message: not "" };
}
