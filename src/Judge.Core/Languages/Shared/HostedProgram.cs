using Judge.Core.Processes;
using Judge.Core.Records;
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
    /// <summary>Returns the path of the host, which takes a C compiler to make.</summary>
    public static async Task<string> BuildHostAsync(Tool gcc, Workshop workshop, CancellationToken cancellation) =>
        await Gcc.BuildOwnAsync(gcc, workshop, "host.c", [], cancellation);

    public override Executor NewExecutor(Limits limits, bool strict = false) => new HostExecutor(this, limits);

    private Task<ChildProcess> LaunchAsync(StreamFiles files, long memoryKb)
    {
        var plain = RunnerLaunch.Confine(Sandbox, memoryKb, files, [], [Host, .. RunnerLaunch.StreamPaths, .. Command]);
        return DotNet.LaunchAsync(plain with
        {
            Role = Role.NativeHost,
            Executable = [.. plain.Executable, Command[0]],
            Environment = Sandbox.IsOn ? ["SANDBOXED=1"] : [],
        });
    }

    private sealed class HostExecutor(HostedProgram hosted, Limits limits) : ReusingExecutor<HostRunner>(hosted, limits)
    {
        protected override Task<HostRunner> StartAsync() => ProgramRunner.StartAsync(
            files => hosted.LaunchAsync(files, Limits.MemoryKb),
            (process, files) => new HostRunner(process, files, Limits.MemoryKb));
    }
}
