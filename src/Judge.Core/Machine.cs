using System.Collections.Concurrent;
using Judge.Core.Compiling;
using Judge.Core.Files;
using Judge.Core.Running;

namespace Judge.Core;

/// <summary>What a command has to work with, whatever the task. It owns the compiler and the spare runners.</summary>
internal sealed class Machine(JudgeHome home, SandboxState sandbox, int jobs, IListener listener) : IAsyncDisposable
{
    private readonly ConcurrentDictionary<long, RunnerPool> pools = new();

    public JudgeHome Home => home;

    public SandboxState Sandbox => sandbox;

    /// <summary>How many tests run at once.</summary>
    public int Jobs => jobs;

    public IListener Listener => listener;

    public CSharpCompiler Compiler { get; } = new(new(home.Cache));

    /// <summary>A runner's memory limit is fixed when it starts, so each limit has a pool.</summary>
    public RunnerPool Runners(long memoryKb) => pools.GetOrAdd(memoryKb, limit => new(new(limit, sandbox)));

    /// <summary>
    /// Works on items side by side, one per job, and shows the progress. The results keep the items' order.
    /// </summary>
    public async Task<TResult[]> MapAsync<T, TResult>(
        IReadOnlyList<T> items, string activity, Func<T, Task<TResult>> work, CancellationToken cancellation)
    {
        var (results, done) = (new TResult[items.Count], 0);
        var options = new ParallelOptions { MaxDegreeOfParallelism = jobs, CancellationToken = cancellation };
        listener.Progress(activity, 0, items.Count);
        await Parallel.ForAsync(0, items.Count, options, async (index, _) =>
        {
            results[index] = await work(items[index]);
            listener.Progress(activity, Interlocked.Increment(ref done), items.Count);
        });
        return results;
    }

    public async ValueTask DisposeAsync() =>
        await Task.WhenAll(
            [Compiler.DisposeAsync().AsTask(), .. pools.Values.Select(pool => pool.DisposeAsync().AsTask())]);
}
