using Judge.Core.Processes;
using Judge.Runner.Protocol;

namespace Judge.Core.Languages.Shared;

/// <summary>The judge's side of host.c, which starts a program in a new process for each execution.</summary>
internal sealed class HostRunner(
    ChildProcess process, StreamFiles files, long memoryKb, IReadOnlyDictionary<int, string> exitCodes)
    : ProgramRunner(process, files, memoryKb)
{
    protected override async Task<ProcessMeter> BeginAsync(CancellationToken cancellation)
    {
        Process.TrySend([(byte)Request.Run]);
        return await Reply.ReadAsync(Process.Output).WaitAsync(cancellation) is { Kind: ReplyKind.Started } started
            ? new ProcessMeter(started.Code, isNew: true)
            : throw await FailureAsync("could not start the solution");
    }

    protected override async Task<(Reply Reply, Usage Usage)> EndAsync(Reply? reply, Usage usage)
    {
        reply = reply ?? throw await FailureAsync("ended");
        IsSpent = false;
        reply = reply with { Text = exitCodes.GetValueOrDefault(reply.Code, "") };
        return (reply, usage with { Cpu = TimeSpan.FromMicroseconds(reply.CpuMicroseconds), PeakKb = reply.PeakKb });
    }
}
