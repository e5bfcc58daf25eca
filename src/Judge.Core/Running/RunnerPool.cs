using System.Collections.Concurrent;
using Judge.Core.Compiling;

namespace Judge.Core.Running;

/// <summary>
/// Hands out runners, and can start C# runners ahead of need. A runner never comes back: it serves one solution.
/// </summary>
internal sealed class RunnerPool(RunnerLaunch launch) : IAsyncDisposable
{
    private readonly ConcurrentQueue<Task<RunnerProcess>> spares = new();

    public long MemoryKb => launch.MemoryKb;

    public void Prestart(int count)
    {
        while (spares.Count < count)
        {
            spares.Enqueue(RunnerProcess.StartAsync(launch));
        }
    }

    public async Task<RunnerProcess> TakeAsync(Executable executable, bool reusable, CancellationToken cancellation)
    {
        var runner = await (executable is ManagedExecutable && spares.TryDequeue(out var spare)
            ? spare
            : RunnerProcess.StartAsync(launch, executable as NativeExecutable));
        try
        {
            await runner.LoadAsync(executable, reusable, cancellation);
            return runner;
        }
        catch
        {
            await runner.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        var all = spares.ToArray();
        spares.Clear();
        await ((Task)Task.WhenAll(all)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await Task.WhenAll(
            all.Where(spare => spare.IsCompletedSuccessfully).Select(spare => spare.Result.DisposeAsync().AsTask()));
    }
}
