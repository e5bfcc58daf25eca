using Judge.Core.Judging;
using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Authoring.Verifying.Checks;

/// <summary>A time limit must leave room for a slower machine, and for a clumsier way to write the same idea.</summary>
internal sealed class AcceptedSolutionsHaveRoom(Pace pace) : ICheck
{
    public string Claim => "The accepted solutions agree, each within half the time limit";

    public async Task<IReadOnlyList<string>> FindFaultsAsync(Evidence evidence, CancellationToken cancellation)
    {
        var usual = evidence.Task.Limits.Usual;
        var accepted = evidence.Solutions
            .Where(entry => entry.Solution.Declared.IsAccepted)
            .Select(entry => entry.Result)
            .ToList();
        return !accepted.Exists(result => result.Verdict != Verdict.AC || result.IsFull)
            ? ["no solution is declared AC in every subtask, and gets all points."]
            : Faults(1) is [] ? []
            : Faults(await pace.MeasureAsync());

        List<string> Faults(double factor) =>
        [
            .. accepted.Select(result => FindFault(result, Pace.Stretch((result.Limits ?? usual).TimeMs, factor) / 2))
                .OfType<string>(),
        ];
    }

    private static string? FindFault(SolutionResult result, long halfMs) =>
        result.Verdict != Verdict.AC ? $"{result.Solution} gets {result.Verdict}."
        : result.Subtasks.SelectMany(subtask => subtask.Tests).MaxBy(test => test.TimeMs) is { } slowest
            && slowest.TimeMs > halfMs
            ? $"{result.Solution} takes {Quantity.Time(slowest.TimeMs)} on {slowest.Name}, "
                + $"more than {Quantity.Time(halfMs)}."
        : null;
}
