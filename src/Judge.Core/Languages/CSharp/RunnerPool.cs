using System.Collections.Concurrent;
using Judge.Core.Languages.Shared;
using Judge.Core.Processes;
using Judge.Core.Records;
using Judge.Runner.Sandbox;
using Judge.Runner.Serving;

namespace Judge.Core.Languages.CSharp;

/// <summary>
/// Hands out runners of one memory and output limit, and can start them ahead of need. None comes back: each
/// serves one program.
/// </summary>
internal sealed class RunnerPool(Limits limits, SandboxState sandbox) : IAsyncDisposable
{
    private readonly ConcurrentQueue<Task<CSharpRunner>> spares = new();

    private long MemoryBytes => limits.MemoryKb << 10;

    private string[] RuntimeSettings =>
    [
        // The collector works hard only near its own limit. The gap leaves room for the JIT's memory, so that garbage
        // alone never takes a solution over the real limit.
        $"DOTNET_GCHeapHardLimit={MemoryBytes - Math.Min(MemoryBytes / 4, 6 << 20):x}",

        // By default this follows the CPU's cache size, and memory figures would differ between machines.
        $"DOTNET_GCgen0size={Math.Min(MemoryBytes / 8, 32 << 20):x}",

        // Optimised code from the first call, as in a warm runner, where the runtime has no tiers.
        "DOTNET_TC_QuickJit=0",

        // Or endless recursion could become an endless loop, and get TLE.
        "DOTNET_TailCallOpt=0",

        // With locking, a file is emptied by ftruncate, which the sandbox refuses.
        "DOTNET_SYSTEM_IO_DISABLEFILELOCKING=1",
    ];

    public void Prestart(int count)
    {
        while (spares.Count < count)
        {
            spares.Enqueue(StartAsync());
        }
    }

    /// <summary>A runner for a call has rights of its own, so it cannot be started ahead.</summary>
    public Task<CSharpRunner> TakeAsync(Call? call = null) =>
        call is null && spares.TryDequeue(out var spare) ? spare : StartAsync(call);

    public async ValueTask DisposeAsync()
    {
        var all = spares.ToArray();
        spares.Clear();
        await ((Task)Task.WhenAll(all)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await Task.WhenAll(
            all.Where(spare => spare.IsCompletedSuccessfully).Select(spare => spare.Result.DisposeAsync().AsTask()));
    }

    private Task<CSharpRunner> StartAsync(Call? call = null) => ProgramRunner.StartAsync(
        new(limits, call), LaunchAsync, (process, files) => new CSharpRunner(process, files, limits.MemoryKb));

    private Task<ChildProcess> LaunchAsync(StreamFiles files)
    {
        if (!OperatingSystem.IsLinux())
        {
            return DotNet.StartAsync(
                DotNet.RunnerAssembly, files.Call?.Arguments ?? [], [Streams(files.Paths), .. RuntimeSettings]);
        }

        string[] command = [DotNet.Program, DotNet.PathOf(DotNet.RunnerAssembly)];
        var plain =
            RunnerLaunch.Confine(sandbox, limits.MemoryKb, files, [.. DotNet.RunnerFiles, "/proc/self"], command);
        return DotNet.LaunchAsync(plain with
        {
            Role = Role.DotNet,
            StackBytes = RunnerLaunch.OrdinaryStackBytes,
            Environment = [Streams(RunnerLaunch.StreamPaths), .. DotNet.Settings, .. RuntimeSettings],
        });

        static string Streams(string[] paths) => $"{TestServer.StreamsVariable}={string.Join('\n', paths)}";
    }
}
