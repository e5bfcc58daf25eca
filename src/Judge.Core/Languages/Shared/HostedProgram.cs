using Judge.Core.Processes;
using Judge.Core.Records;
using Judge.Runner.Protocol;
using Judge.Runner.Sandbox;

namespace Judge.Core.Languages.Shared;

/// <summary>A program that is a command of its own, which host.c starts anew for each execution.</summary>
/// <param name="Form">Its function's form.</param>
/// <param name="Host">The path of the compiled host.</param>
/// <param name="Command">
/// The full path of what to start, then its arguments, from the name that it is called by on.
/// </param>
/// <param name="Sandbox">Whether it is confined.</param>
internal sealed record HostedProgram(FunctionForm? Form, string Host, string[] Command, SandboxState Sandbox)
    : CompiledProgram(Form)
{
    /// <summary>The folder that it is started in and may read, if it needs one.</summary>
    public string? Folder { get; init; }

    /// <summary>What else it may read, beside the system's libraries.</summary>
    public string[] Readable { get; init; } = [];

    /// <summary>Its variables, as NAME=value.</summary>
    public string[] Environment { get; init; } = [];

    /// <summary>Says what its runtime means by an exit code other than 0, and the end of what it printed.</summary>
    public Func<int, string, Reply>? ExplainExit { get; init; }

    /// <summary>Does <see cref="LocateAsync"/>, where the language has a way to.</summary>
    public Func<string, byte[], Limits, CancellationToken, Task<string>>? Locate { get; init; }

    /// <summary>Returns the path of the host, which takes a C compiler to make.</summary>
    public static Task<string> BuildHostAsync(Tool gcc, Workshop workshop, CancellationToken cancellation) =>
        Gcc.BuildOwnAsync(gcc, workshop, "host.c", [], cancellation);

    public override Executor NewExecutor(Limits limits, bool strict = false, Call? call = null) =>
        new HostExecutor(this, limits, call);

    public override bool CanLocate(TestResult failure) => Locate is not null && failure.WasSignalled;

    public override Task<string> LocateAsync(
        string message, byte[] input, Limits limits, CancellationToken cancellation) =>
        Locate!(message, input, limits, cancellation);

    private Task<ChildProcess> LaunchAsync(StreamFiles files, long memoryKb)
    {
        string[] readable = Folder is null ? Readable : [Folder, .. Readable];
        var plain =
            RunnerLaunch.Confine(Sandbox, memoryKb, files, readable, [Host, .. RunnerLaunch.StreamPaths, .. Command]);
        var confinement = plain with
        {
            Role = Role.NativeHost,
            Folder = Folder ?? plain.Folder,
            Executable = [.. plain.Executable, Command[0]],
            Environment = Sandbox.IsOn ? ["SANDBOXED=1", .. Environment] : Environment,
        };
        return Nursery.Common.LaunchAsync(confinement);
    }

    private sealed class HostExecutor(HostedProgram hosted, Limits limits, Call? call)
        : ReusingExecutor<HostRunner>(hosted, limits)
    {
        protected override Task<HostRunner> StartAsync() => ProgramRunner.StartAsync(
            new(Limits, call),
            files => hosted.LaunchAsync(files, Limits.MemoryKb),
            (process, files) => new HostRunner(process, files, Limits.MemoryKb, hosted.ExplainExit));
    }
}
