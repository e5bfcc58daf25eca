using Judge.Core.Processes;
using Judge.Runner.Protocol;

namespace Judge.Core.Languages.Shared;

/// <summary>
/// A language's runtime, which holds the program in its own process. It is measured from its Ready on, so its start
/// and its idle memory are not charged. It has to outlive its reply, so that it can be measured once more.
/// </summary>
internal class RuntimeRunner(ChildProcess process, StreamFiles files, long memoryKb)
    : ProgramRunner(process, files, memoryKb)
{
    protected bool CountsKernelMemory { get; set; } = true;

    protected override Task<(ProcessMeter? Meter, Reply? Refusal)> BeginAsync(CancellationToken cancellation)
    {
        var meter = new ProcessMeter(Process.Id, countsKernel: CountsKernelMemory);
        Process.Send([(byte)Request.Run]);
        return Task.FromResult<(ProcessMeter?, Reply?)>((meter, null));
    }

    protected override async Task<(Reply Reply, Usage Usage)> EndAsync(Reply? reply, Usage usage)
    {
        if (reply is null || !usage.IsAlive)
        {
            // An answer counts only from a process that was still there to be measured.
            var code = await Process.StopAsync();
            Process.RequireOwnEnd();
            var isSignal = code is > 128 and < 160;
            return (isSignal ? new(ReplyKind.Signalled, code - 128) : new(ReplyKind.Vanished, code), usage);
        }

        IsSpent = reply.Kind is not (ReplyKind.Finished or ReplyKind.Threw);
        return (reply, usage);
    }
}
