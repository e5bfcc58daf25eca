using System.Diagnostics;

namespace Judge.Core.Authoring.Stressing;

/// <summary>
/// Takes the task's first simpler input that still fails, again and again, until none does or time is up.
/// </summary>
internal static class Shrinker
{
    public static async Task<Counterexample> ShrinkAsync(
        CaseSeries series, Prober prober, Counterexample found, TimeSpan budget, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var tried = new HashSet<string>();
        while (found.CanShrink && await StepAsync() is { } simpler)
        {
            found = simpler;
        }

        return found;

        async Task<Counterexample?> StepAsync()
        {
            using var candidates = await series.Source.CallAsync(
                source => source.Shrink(new(found.Case.Input, strict: true)).GetEnumerator(), cancellation);
            while (clock.Elapsed < budget
                && await series.Source.CallAsync(
                    _ => candidates.MoveNext() ? candidates.Current : null, cancellation) is { } text)
            {
                if (tried.Add(Files.Sha256.Of(text))
                    && await series.MakeAsync(text, cancellation) is { } candidate
                    && await prober.TryAsync(candidate, cancellation) is { CanShrink: true } failing)
                {
                    return failing;
                }
            }

            return null;
        }
    }
}
