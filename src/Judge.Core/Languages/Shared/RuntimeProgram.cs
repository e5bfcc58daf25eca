using Judge.Core.Processes;
using Judge.Core.Records;
using Judge.Runner.Sandbox;

namespace Judge.Core.Languages.Shared;

/// <summary>
/// A program that a runtime of the system's executes, in a new process for each input. The runtime starts on a small
/// host in its own language, which finds the judge's files as its standard streams, and speaks as Judge.Runner does.
/// </summary>
/// <param name="Form">Its function's form.</param>
/// <param name="Folder">Where it lies, and is started.</param>
/// <param name="Confine">Says how to start it within a memory limit.</param>
/// <param name="OverheadKb">Says how far the runtime may grow beside a program that keeps to a memory limit.</param>
internal sealed record RuntimeProgram(
    FunctionForm? Form, string Folder, Func<long, StreamFiles, Confinement> Confine, Func<long, long> OverheadKb)
    : CompiledProgram(Form)
{
    public override Executor NewExecutor(Limits limits, bool strict = false, Call? call = null) =>
        new FreshExecutor(this, limits, call);

    private sealed class FreshExecutor(RuntimeProgram hosted, Limits limits, Call? call) : Executor(hosted, limits)
    {
        public override async Task<Execution> GlanceAsync(
            byte[] input, long timeLimitMs, CancellationToken cancellation)
        {
            var memoryKb = Limits.MemoryKb;
            await using var runner = await ProgramRunner.StartAsync(
                new(Limits, call),
                files => Nursery.Common.LaunchAsync(
                    hosted.Confine(memoryKb, files) with { TakesStreams = true, Folder = hosted.Folder }),
                (process, files) => new RuntimeRunner(process, files, memoryKb)
                {
                    OverheadKb = hosted.OverheadKb(memoryKb),
                });
            await runner.WaitUntilReadyAsync(cancellation);
            return await runner.ExecuteAsync(input, hosted.Form is not null, timeLimitMs, cancellation);
        }
    }
}
