using Judge.Core.Tasks;
using Judge.Core.Tasks.Checking;

namespace Judge.Core.Authoring.Verifying.Checks;

/// <summary>A check that asks of every test, side by side, for a fault. The faults come in plan order.</summary>
internal abstract class CheckOfEachTest(Jobs jobs) : ICheck
{
    public abstract string Claim { get; }

    public async Task<IReadOnlyList<string>> FindFaultsAsync(Evidence evidence, CancellationToken cancellation)
    {
        var faults = await jobs.MapAsync(
            evidence.Tests.Tests,
            "Checking tests",
            test => FindFaultAsync(evidence.Task.Checker!, test, cancellation),
            cancellation);
        return [.. faults.OfType<string>()];
    }

    protected abstract Task<string?> FindFaultAsync(
        IOutputChecker checker, SharedTest test, CancellationToken cancellation);
}
