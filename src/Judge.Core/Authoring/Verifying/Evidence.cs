using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Core.Tasks.JudgeFormat;

namespace Judge.Core.Authoring.Verifying;

/// <summary>What the checks look at.</summary>
/// <param name="Task">The task.</param>
/// <param name="Indexes">The hashes of the tests on disk, by subtask.</param>
/// <param name="Tests">Those tests.</param>
/// <param name="RemadeInputs">The hash of each planned input, made a second time, by its name in the plan.</param>
/// <param name="Solutions">The task's solutions, with what they got.</param>
internal sealed record Evidence(
    LoadedTask Task,
    IReadOnlyDictionary<int, SubtaskIndex> Indexes,
    TestSet Tests,
    IReadOnlyDictionary<string, string> RemadeInputs,
    IReadOnlyList<(TaskSolution Solution, SolutionResult Result)> Solutions)
{
    /// <summary>The hash of each input on disk, with its name in the plan.</summary>
    public IEnumerable<(string Name, string Hash)> StoredInputs => Indexes
        .SelectMany(index => Task.Library.Plan.In(index.Key)
            .Zip(index.Value.Tests, (planned, stamp) => (planned.Test.Name, stamp.Input.Hash)))
        .Distinct();
}
