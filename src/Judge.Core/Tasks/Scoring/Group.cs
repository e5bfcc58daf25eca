using Judge.Core.Records;

namespace Judge.Core.Tasks.Scoring;

/// <summary>Tests and other groups, in order, with the rule that makes one mark of theirs.</summary>
/// <param name="Name">What messages call it. No other group has that name.</param>
/// <param name="Rule">The rule.</param>
/// <param name="Members">The tests and groups.</param>
internal sealed record Group(string Name, Rule Rule, IReadOnlyList<Member> Members) : Member
{
    /// <summary>The subtask that reports show it as, if any. Each test is in one such group.</summary>
    public int? Subtask { get; init; }

    /// <summary>Whether its mark goes into its parent's. That of the samples often does not.</summary>
    public bool Counts { get; init; } = true;

    /// <summary>The names of earlier groups that must be accepted for it to be run.</summary>
    public IReadOnlyList<string> Requires { get; init; } = [];

    public IEnumerable<Place> Places =>
        Members.SelectMany(member => member is Group inner ? inner.Places : [(Place)member]);

    /// <summary>It, and all groups within it.</summary>
    public IEnumerable<Group> Groups => Members.OfType<Group>().SelectMany(inner => inner.Groups).Prepend(this);

    /// <summary>Its score if all goes well; null if nothing bounds that.</summary>
    public decimal? BestScore()
    {
        var isOpen = Rule.Credits is CreditUse.Free or CreditUse.Required;
        var scores = Members.Where(member => member is not Group { Counts: false })
            .Select(member => member is Group inner ? inner.BestScore() : isOpen ? null : Rule.TestPoints)
            .ToList();
        var best = Rule.Prize ?? (Rule.Grader is not null || scores.Contains(null)
            ? Rule.Range.Max
            : Math.Min(
                Rule.Range.Max, Rule.Combine([.. scores.Select(each => new Mark(Verdict.AC, each!.Value))]).Score));
        return best == decimal.MaxValue ? null : best;
    }

    public static Group OfSubtask(int id, Rule rule, IEnumerable<string> tests) =>
        new($"subtask {id}", rule, [.. tests.Select(name => new Place(id, name))]) { Subtask = id };

    /// <summary>The sum of subtasks.</summary>
    public static Group Total(IReadOnlyList<Member> subtasks) => new("the task", Rule.Shared(0), subtasks);
}
