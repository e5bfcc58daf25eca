using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Authoring.Verifying.Checks;

/// <summary>A time limit must leave room for a slower machine, and for a clumsier way to write the same idea.</summary>
internal sealed class AcceptedSolutionsHaveRoom : ICheck
{
    public string Claim => "The accepted solutions agree, each within half the time limit";

    public Task<IReadOnlyList<string>> FindFaultsAsync(Evidence evidence, CancellationToken cancellation)
    {
        var usual = evidence.Task.Model.Limits.Usual;
        var accepted = evidence.Solutions
            .Where(entry => entry.Solution.Declared.IsAccepted)
            .Select(entry => entry.Result)
            .ToList();
        return Task.FromResult<IReadOnlyList<string>>(accepted.Count == 0
            ? ["no solution is declared AC in every subtask."]
            : [.. accepted.Select(result => FindFault(result, (result.Limits ?? usual).TimeMs / 2)).OfType<string>()]);
    }

    private static string? FindFault(SolutionResult result, long halfMs) =>
        result.Verdict != Verdict.AC ? $"{result.Solution} gets {result.Verdict}."
        : result.Subtasks.SelectMany(subtask => subtask.Tests).MaxBy(test => test.TimeMs) is { } slowest
            && slowest.TimeMs > halfMs
            ? $"{result.Solution} takes {Quantity.Time(slowest.TimeMs)} on {slowest.Name}, "
                + $"more than {Quantity.Time(halfMs)}."
        : null;
}
