using Judge.Compiler.Protocol;
using Judge.Core.Compiling;
using Judge.Core.Records;
using Judge.Runner.Protocol;

namespace Judge.Core.Running;

/// <summary>
/// A C# runner or a native host, seen from the judge: it hands over inputs, and watches each run from outside.
/// </summary>
internal sealed class RunnerProcess : IAsyncDisposable
{
    // What earlier tests left in a warm runner blurs the next one's memory figure. Above the first bound the runner
    // is asked to tidy up; if it is still above the second, or has gathered threads, it is replaced.
    private const long TidyAboveKb = 8 << 10;
    private const long RetireAboveKb = 24 << 10;
    private const int RetireAboveThreads = 8;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan StartPatience = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan TidyPatience = TimeSpan.FromSeconds(1);

    private readonly ChildProcess process;
    private readonly TestFiles files;
    private readonly RunnerLaunch launch;
    private readonly bool isNative;
    private ProcessSnapshot? idle;
    private bool isSpent;

    private RunnerProcess(ChildProcess process, TestFiles files, RunnerLaunch launch, bool isNative) =>
        (this.process, this.files, this.launch, this.isNative) = (process, files, launch, isNative);

    /// <summary>Starts a host for a native solution, or without one, a C# runner that has no solution yet.</summary>
    public static async Task<RunnerProcess> StartAsync(RunnerLaunch launch, NativeExecutable? native = null)
    {
        var files = new TestFiles();
        try
        {
            var starting = native is null ? launch.StartManagedAsync(files) : launch.StartNativeAsync(files, native);
            return new(await starting, files, launch, isNative: native is not null);
        }
        catch
        {
            files.Dispose();
            throw;
        }
    }

    /// <summary>Waits until it is ready, and gives a C# runner its solution.</summary>
    public async Task LoadAsync(Executable executable, bool reusable, CancellationToken cancellation)
    {
        var isReady = await IsReadyAsync(StartPatience, cancellation);
        if (isReady && executable is ManagedExecutable managed)
        {
            process.TrySend(Frame.ToBytes(writer =>
            {
                writer.Write((byte)Request.Load);
                managed.Image.Write(writer);
                writer.Write(reusable);
                writer.Write(launch.StackBytes);
            }));
            isReady = await IsReadyAsync(StartPatience, cancellation);
        }

        idle = (isReady ? ProcessSnapshot.Take(process.Id) : null) ?? throw await FailureAsync("did not start");
    }

    /// <summary>Gets it ready for another test. Returns false if it cannot serve one.</summary>
    public async Task<bool> RecycleAsync(CancellationToken cancellation)
    {
        var now = isSpent ? null : ProcessSnapshot.Take(process.Id);
        if (now?.DataKb - idle!.DataKb > TidyAboveKb && !isNative)
        {
            process.TrySend([(byte)Request.Tidy]);
            now = await IsReadyAsync(TidyPatience, cancellation) ? ProcessSnapshot.Take(process.Id) : null;
        }

        return now?.DataKb - idle.DataKb <= Math.Min(RetireAboveKb, launch.MemoryKb / 4)
            && now!.Threads - idle.Threads <= RetireAboveThreads;
    }

    public async Task<Execution> RunAsync(
        byte[] input, bool isFunction, long timeLimitMs, CancellationToken cancellation)
    {
        isSpent = true;
        files.Prepare(input);
        var meter = await BeginAsync(cancellation);
        var limits = new Limits(timeLimitMs, launch.MemoryKb);
        var pending = Reply.ReadAsync(process.Output);
        while (!await pending.EndsWithinAsync(PollInterval, cancellation))
        {
            if (Observe(meter.Read(), null) is { IsHopeless: true } hopeless)
            {
                await process.StopAsync();
                return Conclude(hopeless, isFunction);
            }
        }

        var (reply, usage) = (await pending, meter.Read(watchSleep: false));
        if (isNative)
        {
            reply = reply ?? throw await FailureAsync("ended");
            usage = usage with { Cpu = TimeSpan.FromMicroseconds(reply.CpuMicroseconds), PeakKb = reply.PeakKb };
            isSpent = false;
        }
        else if (reply is null || !usage.IsAlive)
        {
            // An answer counts only from a process that was still there to be measured.
            var code = await process.StopAsync();
            reply = code is > 128 and < 160 ? new(ReplyKind.Signalled, code - 128) : new(ReplyKind.Vanished, code);
        }
        else
        {
            isSpent = reply.Kind is not (ReplyKind.Finished or ReplyKind.Threw);
        }

        return Conclude(Observe(usage, reply), isFunction);

        Ending Observe(Usage used, Reply? ended) => new(
            limits, used, ended, isFunction && !files.HasResult, files.IsOverLimit, files.HasOverflowNotice(),
            ended?.Kind == ReplyKind.Signalled ? files.LastErrors : "");
    }

    public async ValueTask DisposeAsync()
    {
        await process.StopAsync();
        files.Dispose();
    }

    private async Task<ProcessMeter> BeginAsync(CancellationToken cancellation)
    {
        if (!isNative)
        {
            var meter = new ProcessMeter(process.Id);
            process.TrySend([(byte)Request.Run]);
            return meter;
        }

        process.TrySend([(byte)Request.Run]);
        return await Reply.ReadAsync(process.Output).WaitAsync(cancellation) is { Kind: ReplyKind.Started } started
            ? new ProcessMeter(started.Code, isNew: true)
            : throw await FailureAsync("could not start the solution");
    }

    private Execution Conclude(Ending ending, bool isFunction)
    {
        files.RequireUncut();
        var (verdict, message) = ending.Judge();
        return new(
            verdict,
            message,
            (long)ending.Usage.Cpu.TotalMilliseconds,
            ending.Usage.PeakKb,
            verdict == Verdict.AC ? files.ReadAnswer(isFunction) : [],
            files.ReadDebugOutput(isFunction, ending.Overflowed))
        {
            ExceptionLine = verdict == Verdict.RE && ending.Reply?.Kind == ReplyKind.Threw ? ending.Reply.Code : null,
        };
    }

    private async Task<bool> IsReadyAsync(TimeSpan patience, CancellationToken cancellation)
    {
        var reply = Reply.ReadAsync(process.Output);
        return await reply.EndsWithinAsync(patience, cancellation) && await reply is { Kind: ReplyKind.Ready };
    }

    private async Task<JudgeFailureException> FailureAsync(string what)
    {
        var code = await process.StopAsync();
        return new($"the runner {what} (exit code {code}). {process.Errors} {files.LastErrors}".TrimEnd());
    }
}
