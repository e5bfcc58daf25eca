using Judge.Core.Files;
using Judge.Core.Languages.Shared;
using Judge.Core.Processes;
using Judge.Runner.Protocol;
using Judge.Runner.Sandbox;

namespace Judge.Core.Languages.CSharp;

/// <summary>
/// The judge's side of Judge.Runner, which starts before its program is known, and can serve many inputs.
/// </summary>
internal sealed class CSharpRunner(ChildProcess process, StreamFiles files, long memoryKb)
    : RuntimeRunner(process, files, memoryKb)
{
    // What earlier tests left in a warm runner blurs the next one's memory figure. Above the first bound the runner
    // is asked to tidy up; if it is still above the second, or has gathered threads, it is replaced.
    private const long TidyAboveKb = 8 << 10;
    private const long RetireAboveKb = 24 << 10;
    private const int RetireAboveThreads = 8;

    private static readonly TimeSpan TidyPatience = TimeSpan.FromSeconds(1);

    private ProcessSnapshot? idle;

    /// <summary>Waits until it is ready, and gives it its program.</summary>
    public async Task LoadAsync(ManagedImage image, bool reusable, CancellationToken cancellation)
    {
        // A program that may run warm names nothing by which it could get such memory.
        CountsKernelMemory = !reusable;
        await WaitUntilReadyAsync(cancellation);
        Process.Send(Frame.ToBytes(writer =>
        {
            writer.Write((byte)Request.Load);
            image.Write(writer);
            writer.Write(reusable);
            writer.Write(RunnerLaunch.StackBytes(MemoryKb));
        }));
        await WaitUntilReadyAsync(cancellation);
        idle = ProcessSnapshot.Take(Process.Id) ?? throw await FailureAsync("did not start");
    }

    /// <summary>Gets it ready for another input. Returns false if it cannot serve one.</summary>
    public async Task<bool> RecycleAsync(CancellationToken cancellation)
    {
        var now = ProcessSnapshot.Take(Process.Id);
        if (now?.DataKb - idle!.DataKb > TidyAboveKb)
        {
            Process.Send([(byte)Request.Tidy]);
            now = await IsReadyAsync(TidyPatience, cancellation) ? ProcessSnapshot.Take(Process.Id) : null;
        }

        return now?.DataKb - idle.DataKb <= Math.Min(RetireAboveKb, MemoryKb / 4)
            && now!.Threads - idle.Threads <= RetireAboveThreads
            && (now.Threads <= idle.Threads || await ComesToRestAsync(cancellation));
    }

    // A thread that a test has left at work would be charged to the next. The test's own may be just ending.
    private async Task<bool> ComesToRestAsync(CancellationToken cancellation)
    {
        if (ProcessThreads.Count(Process.Id).Running == 0)
        {
            return true;
        }

        await Task.Delay(2, cancellation);
        return ProcessThreads.Count(Process.Id).Running == 0;
    }
}
