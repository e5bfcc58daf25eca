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

    // A fork has the launcher's runtime, so that gets the settings, and the stack size that a new one would take.
    private readonly Nursery nursery = new(
    [
        Streams(RunnerLaunch.StreamPaths), .. RuntimeSettings(limits.MemoryKb << 10),
        $"DOTNET_Thread_DefaultStackSize={RunnerLaunch.OrdinaryStackBytes:x}",
    ]);

    private static string[] RuntimeSettings(long memoryBytes) =>
    [
        // The collector works hard only near its own limit. The gap leaves room for the JIT's memory, so that garbage
        // alone never takes a solution over the real limit.
        $"DOTNET_GCHeapHardLimit={memoryBytes - Math.Min(memoryBytes / 4, 6 << 20):x}",

        // By default this follows the CPU's cache size, and memory figures would differ between machines.
        $"DOTNET_GCgen0size={Math.Min(memoryBytes / 8, 32 << 20):x}",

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
            spares.Enqueue(ForkAsync());
        }
    }

    /// <summary>
    /// A copy of a runtime that has held no solution. It starts in a fraction of the time of a new one, but never
    /// compiles the class library's precompiled code again, so that can be slower.
    /// </summary>
    public Task<CSharpRunner> TakeForkAsync() => spares.TryDequeue(out var spare) ? spare : ForkAsync();

    /// <summary>A new runtime, as a program would have outside the judge.</summary>
    public Task<CSharpRunner> StartAsync(Call? call) => StartAsync(call, isFork: false);

    public async ValueTask DisposeAsync()
    {
        var all = spares.ToArray();
        spares.Clear();
        await ((Task)Task.WhenAll(all)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await Task.WhenAll(
            all.Where(spare => spare.IsCompletedSuccessfully).Select(spare => spare.Result.DisposeAsync().AsTask()));
        await nursery.DisposeAsync();
    }

    private static string Streams(string[] paths) => $"{TestServer.StreamsVariable}={string.Join('\n', paths)}";

    private Task<CSharpRunner> ForkAsync() => StartAsync(null, isFork: true);

    private Task<CSharpRunner> StartAsync(Call? call, bool isFork) => ProgramRunner.StartAsync(
        new(limits, call),
        files => LaunchAsync(files, isFork),
        (process, files) => new CSharpRunner(process, files, limits.MemoryKb));

    private Task<ChildProcess> LaunchAsync(StreamFiles files, bool isFork)
    {
        var settings = RuntimeSettings(limits.MemoryKb << 10);
        if (!OperatingSystem.IsLinux())
        {
            return DotNet.StartAsync(
                DotNet.RunnerAssembly, files.Call?.Arguments ?? [], [Streams(files.Paths), .. settings]);
        }

        string[] command = isFork ? [] : [DotNet.Program, DotNet.PathOf(DotNet.RunnerAssembly)];
        var plain =
            RunnerLaunch.Confine(sandbox, limits.MemoryKb, files, [.. DotNet.RunnerFiles, "/proc/self"], command);
        return (isFork ? nursery : Nursery.Common).LaunchAsync(plain with
        {
            Role = Role.DotNet,
            StackBytes = RunnerLaunch.OrdinaryStackBytes,
            Environment = [Streams(RunnerLaunch.StreamPaths), .. DotNet.Settings, .. settings],
        });
    }
}
