using Judge.Core.Records;
using Judge.Core.Testing;

namespace Judge.Core.Verifying;

/// <summary>What the checks look at.</summary>
/// <param name="Bench">The task.</param>
/// <param name="Indexes">The hashes of the tests on disk, by subtask.</param>
/// <param name="Tests">Those tests.</param>
/// <param name="RemadeInputs">The hash of each planned input, made a second time, by its name in the plan.</param>
/// <param name="Solutions">The task's solutions, with what they got.</param>
internal sealed record Evidence(
    Workbench Bench,
    IReadOnlyDictionary<int, SubtaskIndex> Indexes,
    TestSet Tests,
    IReadOnlyDictionary<string, string> RemadeInputs,
    IReadOnlyList<(TaskSolution Solution, SolutionResult Result)> Solutions)
{
    /// <summary>The hash of each input on disk, with its name in the plan.</summary>
    public IEnumerable<(string Name, string Hash)> StoredInputs => Indexes
        .SelectMany(index => Bench.Library.Plan.In(index.Key)
            .Zip(index.Value.Tests, (planned, stamp) => (planned.Test.Name, stamp.Input.Hash)))
        .Distinct();

    /// <summary>Asks of every test, side by side, for a fault. The faults come in plan order.</summary>
    public async Task<IReadOnlyList<string>> AskOfEachTestAsync(
        Func<SharedTest, Task<string?>> findFault, CancellationToken cancellation)
    {
        var faults = await Bench.Machine.MapAsync(Tests.Tests, "Checking tests", findFault, cancellation);
        return [.. faults.OfType<string>()];
    }
}
