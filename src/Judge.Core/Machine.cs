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

    public async ValueTask DisposeAsync() =>
        await Task.WhenAll([Compiler.DisposeAsync().AsTask(), .. pools.Values.Select(pool => pool.DisposeAsync().AsTask())]);
}
