using System.Diagnostics;
using Judge.Core.Judging;
using Judge.Core.Languages;
using Judge.Core.Records;

namespace Judge.Core.Authoring.Stressing;

/// <summary>Searches a series for an input that a solution fails, shrinks it, and confirms it.</summary>
internal sealed class Hunt(
    CaseSeries series, TestJudge judge, CompiledProgram program, Limits limits, IReadOnlyList<int> subtasks, int jobs)
    : IAsyncDisposable
{
    private const int MaxRetries = 20;

    private static readonly TimeSpan RetryTime = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan SmallShrinkTime = TimeSpan.FromSeconds(1.5);

    private readonly Prober[] probers =
        [.. Enumerable.Range(0, jobs).Select(_ => new Prober(judge, program.NewExecutor(limits), subtasks))];
    private readonly Lock gate = new();
    private int tried;
    private int largestSize;

    /// <summary>Told the count of inputs so far, and what is being done.</summary>
    public Action<int, string>? OnProgress { get; init; }

    /// <param name="budget">How long to search. Shrinking a large input may take as long again.</param>
    /// <param name="maxInputs">Where in the series to stop.</param>
    /// <param name="cancellation">Stops the hunt.</param>
    public async Task<StressOutcome> RunAsync(TimeSpan budget, int maxInputs, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var next = 0;
        while (await SearchAsync(Next, cancellation) is var (index, first))
        {
            OnProgress?.Invoke(tried, "shrinking");
            var simplest = await SimplifyAsync(index, first, budget, cancellation);

            // A failure that the real limits do not repeat means that quick looks mislead on this solution.
            Array.ForEach(probers, prober => prober.IsCareful = true);
            if ((await probers[0].TryAsync(simplest.Case, cancellation)
                ?? (simplest == first ? null : await probers[0].TryAsync(first.Case, cancellation))) is { } confirmed)
            {
                return new(confirmed, tried, largestSize);
            }

            next = index + 1;
        }

        return new(null, tried, largestSize);

        int? Next()
        {
            // A slow solution must get to the large inputs too: from half time on, the clock pushes it up the ladder.
            var climbed = ((clock.Elapsed / budget) - 0.5) / 0.35;
            next = climbed < 0 ? next : Math.Max(next, series.OnLadder(climbed));
            return next < maxInputs && (clock.Elapsed < budget || next == 0) ? next++ : null;
        }
    }

    public async ValueTask DisposeAsync() =>
        await Task.WhenAll(probers.Select(prober => prober.DisposeAsync().AsTask()));

    /// <summary>
    /// Shrinking can get stuck, so other small failures are shrunk too for a moment, and the simplest is kept.
    /// </summary>
    private async Task<Counterexample> SimplifyAsync(
        int index, Counterexample first, TimeSpan budget, CancellationToken cancellation)
    {
        var best = await Shrinker.ShrinkAsync(
            series, probers[0], first, first.Case.IsSmall ? SmallShrinkTime : budget, cancellation);
        var clock = Stopwatch.StartNew();
        for (var retry = 0; retry < MaxRetries && await SearchAsync(Next, cancellation) is var (at, other); retry++)
        {
            var shrunk = await Shrinker.ShrinkAsync(series, probers[0], other, RetryTime - clock.Elapsed, cancellation);
            (best, index) = (shrunk.IsSimplerThan(best) ? shrunk : best, at);
        }

        return best;

        int? Next() => clock.Elapsed < RetryTime && ++index < CaseSeries.SmallPerRound ? index : null;
    }

    /// <summary>Returns the failure with the lowest index, whichever job meets one first.</summary>
    private async Task<(int Index, Counterexample Found)?> SearchAsync(Func<int?> next, CancellationToken cancellation)
    {
        var failures = new SortedList<int, Counterexample>();
        await Parallel.ForEachAsync(
            probers,
            new ParallelOptions { MaxDegreeOfParallelism = jobs, CancellationToken = cancellation },
            async (prober, token) =>
            {
                while (Take() is { } index)
                {
                    if (await series.GetAsync(index, token) is { } input)
                    {
                        Note(index, await prober.TryAsync(input, token));
                    }
                }
            });
        return failures.Count > 0 ? (failures.Keys[0], failures.Values[0]) : null;

        int? Take()
        {
            lock (gate)
            {
                return failures.Count > 0 ? null : next();
            }
        }

        void Note(int index, Counterexample? failure)
        {
            lock (gate)
            {
                largestSize = Math.Max(largestSize, series.SizeOf(index));
                tried++;
                OnProgress?.Invoke(tried, $"sizes up to {largestSize}");
                if (failure is not null)
                {
                    failures.Add(index, failure);
                }
            }
        }
    }
}
