using Judge.Core.Records;

namespace Judge.Core.Reports.Storage;

/// <summary>A run as the history lists it: without sources and tests.</summary>
internal sealed record RunSummary(
    string Id,
    DateTimeOffset StartedAt,
    string Task,
    Limits Limits,
    string Sandbox,
    string? Input,
    IReadOnlyList<int> SkippedSubtasks,
    bool Interrupted,
    IReadOnlyList<ResultSummary> Results)
{
    /// <summary>How many times longer the time limit was for the results that needed that.</summary>
    public double? Stretch { get; init; }

    public static RunSummary Of(RunRecord run) => new(
        run.Id,
        run.StartedAt,
        run.Task.Name,
        run.Limits,
        run.Sandbox,
        run.Input,
        run.SkippedSubtasks,
        run.Interrupted,
        [.. run.Results.Select(ResultSummary.Of)])
    {
        Stretch = run.Results.Max(result => result.Stretch?.Factor),
    };
}
