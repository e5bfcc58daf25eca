using Judge.Core.Judging;
using Judge.Core.Languages;
using Judge.Core.Records;

namespace Judge.Core.Authoring.Stressing;

/// <summary>Tries one program on one input at a time.</summary>
internal sealed class Prober(TestJudge judge, Executor executor, IReadOnlyList<int> subtasks) : IAsyncDisposable
{
    // Enough for the JIT and any sensible work on a small input, and short enough to shrink an endless loop.
    private const long SmallInputTimeMs = 150;

    /// <summary>
    /// Whether every failure is settled as <c>run</c> would settle it. Otherwise a quick look is believed, and small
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

        var glanceMs = Math.Min(executor.Limits.TimeMs, input.IsSmall ? SmallInputTimeMs : long.MaxValue);
        var results = IsCareful
            ? await judge.JudgeAsync(executor, input.Test, rules, cancellation)
            : await judge.GlanceAsync(executor, input.Test, rules, glanceMs, cancellation);
        var failing = rules.FindAll(
            id => results[id] is { Verdict: not Verdict.AC } or { Credit: { IsShare: true, Value: < 1 } });
        return results.Values.FirstOrDefault(result => result.Verdict == Verdict.JE) is { } error
            ? throw new JudgeFailureException(error.Message)
            : failing.Count > 0 ? new(input, failing, results[failing[0]]) : null;
    }

    public ValueTask DisposeAsync() => executor.DisposeAsync();
}
