using Judge.Core.Records;
using Judge.Core.Tasks.Scoring;

namespace Judge.Core.Tasks;

/// <summary>The tests that a solution is judged on.</summary>
/// <param name="Tests">Each test once, in the order in which they are run.</param>
/// <param name="Hash">SHA-256 over their names, inputs and answers.</param>
/// <param name="Root">How their results add up. It may name tests that are not among them, which do not count.</param>
internal sealed record TestSet(IReadOnlyList<SharedTest> Tests, string Hash, Group Root)
{
    /// <summary>One input, in each of some subtasks.</summary>
    public static TestSet OfOne(TestCase test, string name, IReadOnlyList<Subtask> subtasks, string hash) => new(
        [new(test, subtasks.ToDictionary(subtask => subtask.Id, _ => name))],
        hash,
        Group.Total(
        [
            .. subtasks.Select(subtask =>
                Group.OfSubtask(subtask.Id, Rule.Weakest(subtask.Points) with { Credits = CreditUse.Free }, [name])),
        ]));
}
