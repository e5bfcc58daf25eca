namespace Judge.Core;

/// <summary>How many things may be done at once, and whom to tell how far they are.</summary>
internal sealed record Jobs(int Count, IListener Listener)
{
    /// <summary>Works on items side by side, one per job. The results keep the items' order.</summary>
    public async Task<TResult[]> MapAsync<T, TResult>(
        IReadOnlyList<T> items, string activity, Func<T, Task<TResult>> work, CancellationToken cancellation)
    {
        var (results, done) = (new TResult[items.Count], 0);
        var options = new ParallelOptions { MaxDegreeOfParallelism = Count, CancellationToken = cancellation };
        Listener.Progress(activity, 0, items.Count);
        await Parallel.ForAsync(0, items.Count, options, async (index, _) =>
        {
            results[index] = await work(items[index]);
            Listener.Progress(activity, Interlocked.Increment(ref done), items.Count);
        });
        return results;
    }
}
