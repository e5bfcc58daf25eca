using Judge.Core.Checking;
using Judge.Core.Compiling;
using Judge.Core.Judging;
using Judge.Core.Records;

namespace Judge.Core.Stressing;

/// <summary>Tries one solution on one input at a time.</summary>
internal sealed class Prober(Workbench bench, Executable executable, IReadOnlyList<int> subtasks) : IAsyncDisposable
{
    // Enough for the JIT and any sensible work on a small input, and short enough to shrink an endless loop.
    private const long SmallInputTimeMs = 150;

    private readonly Running.Executor executor = bench.NewExecutor(executable, bench.Problem.Limits);

    /// <summary>
    /// Whether every failure is settled as <c>run</c> would settle it. Otherwise a warm run is believed, and small
    /// inputs get little time, so what is found must be confirmed.
    /// </summary>
    public bool IsCareful { get; set; }

    public async Task<Counterexample?> TryAsync(StressCase input, CancellationToken cancellation)
    {
        var rules = input.Test.Names.Keys.Intersect(subtasks).ToList();
        if (rules.Count == 0)
        {
            return null;
        }

        var results = IsCareful
            ? await TestRun.JudgeAsync(bench, executor, input.Test, rules, cancellation)
            : await GlanceAsync(input, rules, cancellation);
        var failing = rules.FindAll(id => results[id].Verdict != Verdict.AC);
        return results.Values.FirstOrDefault(result => result.Verdict == Verdict.JE) is { } error
            ? throw new JudgeFailureException(error.Message)
            : failing.Count > 0 ? new(input, failing, results[failing[0]]) : null;
    }

    public ValueTask DisposeAsync() => executor.DisposeAsync();

    private async Task<Dictionary<int, TestResult>> GlanceAsync(
        StressCase input, List<int> rules, CancellationToken cancellation)
    {
        var limit = bench.Problem.Limits.TimeMs;
        var feed = await input.Test.Case.FeedAsync(bench.Code, executable.Form, cancellation);
        var run = await executor.RunWarmAsync(
            feed, input.IsSmall ? Math.Min(limit, SmallInputTimeMs) : limit, cancellation);
        return await AnswerCheck.CheckAsync(bench.Code, input.Test, rules, run, cancellation);
    }
}
