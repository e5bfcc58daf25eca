using Judge.Core.Records;
using Judge.Core.Tasks.Checking;

namespace Judge.Core.Tasks.Kattis;

/// <summary>A legacy package may have several output validators, which must all accept.</summary>
internal sealed class EveryChecker(IReadOnlyList<IOutputChecker> checkers) : IOutputChecker
{
    public async Task<Dictionary<int, Check>> CheckAsync(
        TestCase test, IReadOnlyList<int> subtasks, byte[] output, CancellationToken cancellation)
    {
        var deciding = subtasks.ToDictionary(id => id, _ => Check.Accepted);
        foreach (var checker in checkers)
        {
            var checks = await checker.CheckAsync(test, subtasks, output, cancellation);
            if (checks.Values.Any(check => check.Verdict != Verdict.AC))
            {
                return checks;
            }

            deciding = deciding.Values.Any(check => check.Credit is not null) ? deciding : checks;
        }

        return deciding;
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var checker in checkers)
        {
            await checker.DisposeAsync();
        }
    }
}
