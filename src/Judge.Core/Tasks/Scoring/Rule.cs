using Judge.Core.Records;

namespace Judge.Core.Tasks.Scoring;

/// <summary>How a group's mark follows from those of its members.</summary>
internal sealed record Rule
{
    private static readonly Verdict[] WorstFirst = [Verdict.RE, Verdict.MLE, Verdict.TLE, Verdict.OLE, Verdict.WA];

    /// <summary>Whether the members after the first that fails are left out.</summary>
    public bool StopsAtFailure { get; init; }

    public VerdictRule Verdicts { get; init; } = VerdictRule.FirstFailure;

    /// <summary>Whether one accepted member is enough.</summary>
    public bool AcceptsAny { get; init; }

    public ScoreRule Scores { get; init; } = ScoreRule.Sum;

    /// <summary>The score of an accepted test of its own, unless the checker gives another.</summary>
    public decimal TestPoints { get; init; }

    /// <summary>The score of a test of its own that fails, and its own if it fails and does not keep that.</summary>
    public decimal FailurePoints { get; init; }

    /// <summary>Whether it keeps what its members earned when it is not accepted.</summary>
    public bool KeepsScore { get; init; }

    /// <summary>Its score when it is accepted, if its members' scores do not count.</summary>
    public decimal? Prize { get; init; }

    public CreditUse Credits { get; init; } = CreditUse.Bounded;

    /// <summary>A score outside this is a judge error.</summary>
    public (decimal Min, decimal Max) Range { get; init; } = (decimal.MinValue, decimal.MaxValue);

    /// <summary>A program of the task's that does the work of <see cref="Combine"/>.</summary>
    public Func<IReadOnlyList<Mark>, CancellationToken, Task<Mark>>? Grader { get; init; }

    /// <summary>Whether one member's failure is the group's, whatever the others get.</summary>
    public bool FailsWithAny => Grader is null && !AcceptsAny && Verdicts != VerdictRule.AlwaysAccepted;

    /// <summary>The points times the least share that any test earns: without partial points, all or nothing.</summary>
    public static Rule Weakest(decimal points) =>
        new() { StopsAtFailure = true, Scores = ScoreRule.Min, TestPoints = points };

    /// <summary>Each test earns its points, whatever the others do.</summary>
    public static Rule Shared(decimal pointsEach) => new() { TestPoints = pointsEach, KeepsScore = true };

    /// <param name="marks">At least one.</param>
    public Mark Combine(IReadOnlyList<Mark> marks)
    {
        var failures = marks.Select(mark => mark.Verdict).Where(verdict => verdict != Verdict.AC).ToList();
        var scores = marks.Select(mark => mark.Score);
        return new(
            failures.Contains(Verdict.JE) ? Verdict.JE
            : failures.Count == 0 || Verdicts == VerdictRule.AlwaysAccepted ? Verdict.AC
            : AcceptsAny && failures.Count < marks.Count ? Verdict.AC
            : Verdicts == VerdictRule.FirstFailure ? failures[0]
            : failures.MinBy(verdict => Array.IndexOf(WorstFirst, verdict)),
            Scores switch
            {
                ScoreRule.Sum => scores.Sum(),
                ScoreRule.Average => scores.Average(),
                ScoreRule.Min => scores.Min(),
                _ => scores.Max(),
            });
    }

    /// <summary>The group's mark, from what its members came to.</summary>
    public Mark Settle(Mark combined) => combined with
    {
        Score = combined.Verdict == Verdict.AC ? Prize ?? combined.Score : KeepsScore ? combined.Score : FailurePoints,
    };
}
