using Judge.Core.Records;

namespace Judge.Core.Tasks.Kattis;

/// <summary>What a submission must get, by its folder and by submissions.yaml.</summary>
/// <param name="Folder">Its folder in submissions.</param>
/// <param name="Demands">All that is asked of its tests.</param>
internal sealed record Expectation(string Folder, IReadOnlyList<Demand> Demands) : IExpectation
{
    public const string Accepted = "accepted";
    public const string Partial = "partially_accepted";

    /// <summary>
    /// In a legacy package, a verdict of the whole that is enough for its folder. problemtools asks no more, so
    /// packages have submissions that fail in other ways too on later tests.
    /// </summary>
    public string? Sufficient { get; init; }

    public bool IsAccepted => Folder == Accepted;

    public bool NeedsAllTests => Sufficient is null && Demands.Any(
        demand => demand.Scope != "" || demand.Message is not null || demand.Permitted is not ["AC"]);

    public string? MissedIn(SubtaskResult subtask) => null;

    public IEnumerable<string> FaultsOf(SolutionResult result)
    {
        var failure = result.Subtasks.SelectMany(subtask => subtask.Tests)
            .FirstOrDefault(test => test.Verdict == result.Verdict && test.Verdict != Verdict.AC);
        var verdict = $"{result.Solution} is in {Folder}, but gets {result.Verdict}"
            + IExpectation.Cause(result, failure);
        return result.Verdict is Verdict.CE or Verdict.JE || (Folder == Partial && !result.IsAcceptedByRule) ? [verdict]
            : Folder == Partial && result is { MaxScore: > 0 } && result.Score >= result.MaxScore
                ? [$"{result.Solution} is in {Folder}, but gets all points."]
            : Sufficient == (result.IsAcceptedByRule ? "AC" : PackageGrader.CodeOf(result.Verdict)) ? []
            : Demands.SelectMany(demand => demand.FaultsOf(result));
    }
}
