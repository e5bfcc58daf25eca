using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Reports.Html;

/// <summary>One solution's row of the scoreboard, and its detail.</summary>
internal sealed class SolutionSection(int number, Standing standing, RunRecord run, StringTable strings)
{
    /// <summary>Its position in the page, which anchors are made from. A path would not be safe there.</summary>
    public int Number => number;

    public int Rank => standing.Rank;

    public SolutionResult Result => standing.Result;

    public string Name => PlainText.OneLine(
        Students.Count == 0 ? Result.Solution : string.Join(", ", Students.Select(student => student.Label)));

    /// <summary>In a class, whose it is.</summary>
    public IReadOnlyList<Student> Students { get; } =
        [.. (run.Students ?? []).Where(student => student.Solution == standing.Result.Solution)];

    public Badge Badge => Result.IsPartial() ? Badge.Of(Result.Verdict).AsPartial() : Badge.Of(Result.Verdict);

    public bool HasMaximum => Result.Score <= Result.MaxScore;

    public IReadOnlyList<SubtaskCard> Subtasks { get; } =
        [.. standing.Result.Subtasks.Zip(run.Task.Subtasks, SubtaskCard.Of)];

    public IReadOnlyList<FailureCard> Failures => [.. Failure.Of(Result).Select(FailureCard.Of)];

    public IReadOnlyList<string> Shortfalls => Shortfall.Of(Result);

    public IReadOnlyList<UsageChart> Charts => UsageChart.Of(
        Result, run.Limits with { TimeMs = Result.Stretch?.TimeMs ?? (Result.Limits ?? run.Limits).TimeMs });

    public IReadOnlyList<TestGroup> TestGroups { get; } = TestGroup.Of(standing.Result, strings);

    public string Limits => LimitsText.Of(run, Result);

    public IReadOnlyList<Listing> Listings =>
        [.. Listing.Of(Result, Students is [{ Files: [var file] }, ..] ? file : Result.Solution)];
}
