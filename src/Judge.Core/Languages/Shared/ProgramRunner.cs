using Judge.Core.Processes;
using Judge.Core.Records;
using Judge.Runner.Protocol;

namespace Judge.Core.Languages.Shared;

/// <summary>
/// A process that executes a program, seen from the judge: it hands over an input, and watches from outside.
/// </summary>
internal abstract class ProgramRunner(ChildProcess process, StreamFiles files, long memoryKb) : IAsyncDisposable
{
    protected static readonly TimeSpan StartPatience = TimeSpan.FromSeconds(60);

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan ExitPatience = TimeSpan.FromSeconds(10);

    /// <summary>Whether the last execution has left it unable to serve another.</summary>
    public bool IsSpent { get; protected set; }

    /// <summary>How far past the memory limit a runtime may grow that holds the program's heap to that limit.</summary>
    public long OverheadKb { get; init; }

    protected ChildProcess Process => process;

    protected string LastWords => files.LastOutput + files.LastErrors;

    protected bool HasOverflowNotice => files.HasOverflowNotice();

    protected long MemoryKb => memoryKb;

    /// <summary>Starts a process on new files, which the runner that is made of both then owns.</summary>
    public static async Task<T> StartAsync<T>(
        StreamFiles files, Func<StreamFiles, Task<ChildProcess>> start, Func<ChildProcess, StreamFiles, T> make)
    {
        try
        {
            return make(await start(files), files);
        }
        catch
        {
            files.Dispose();
            throw;
        }
    }

    public async Task WaitUntilReadyAsync(CancellationToken cancellation)
    {
        if (!await IsReadyAsync(StartPatience, cancellation))
        {
            throw await FailureAsync("did not start");
        }
    }

    public async Task<Execution> ExecuteAsync(
        byte[] input, bool isFunction, long timeLimitMs, CancellationToken cancellation)
    {
        IsSpent = true;
        files.Prepare(input);
        var limits = new Limits(timeLimitMs, memoryKb) { OutputKb = files.OutputLimitBytes >> 10 };
        var (meter, refusal) = await BeginAsync(cancellation);
        if (meter is null)
        {
            return Conclude(Observe(new(TimeSpan.Zero, TimeSpan.Zero, 0, 0, IsAlive: false), refusal), isFunction);
        }

        var party = meter.Party = files.Call?.Party;
        party?.Begin(meter.ProcessId);
        var pending = Reply.ReadAsync(process.Output);
        while (!await pending.EndsWithinAsync(PollInterval, cancellation)
            || await pending is { Kind: ReplyKind.Paused })
        {
            var isPaused = pending is { IsCompletedSuccessfully: true, Result.Kind: ReplyKind.Paused };
            var soFar = Observe(meter.Read(isLast: isPaused), null);
            if (soFar.IsHopeless || party?.IsDismissed == true)
            {
                await process.StopAsync();
                return Conclude(soFar, isFunction);
            }

            if (isPaused)
            {
                process.Send([(byte)Request.Run]);
                pending = Reply.ReadAsync(process.Output);
            }
        }

        var (reply, usage) = await EndAsync(await pending, meter.Read(isLast: true));
        var ending = Observe(usage, reply);

        // The answer is taken first: what the process does from now on is not measured.
        var execution = Conclude(ending, isFunction);
        return reply.Kind == ReplyKind.Exiting && await ExitCodeAsync(cancellation) is not 0 and var code
            ? Conclude(ending with { Reply = reply with { Code = code } }, isFunction)
            : execution;

        Ending Observe(Usage used, Reply? ended) => new(
            limits, used with { PeakKb = Charge(used.PeakKb, ended) }, ended,
            isFunction && !files.HasResult, files.IsOverLimit(), HasOverflowNotice,
            ended?.Kind == ReplyKind.Signalled ? files.LastErrors : "")
        {
            AnswersByExitCode = files.Call?.AnswersByExitCode == true,
            Converses = files.Call?.Party is not null,
        };
    }

    public async ValueTask DisposeAsync()
    {
        await process.StopAsync();
        files.Dispose();
    }

    /// <summary>Sets the program going, and returns a meter on its process, or else why it has none.</summary>
    protected abstract Task<(ProcessMeter? Meter, Reply? Refusal)> BeginAsync(CancellationToken cancellation);

    /// <summary>
    /// Says how the program ended and what it used, from the reply, if any, and the meter's last look.
    /// </summary>
    protected abstract Task<(Reply Reply, Usage Usage)> EndAsync(Reply? reply, Usage usage);

    protected async Task<bool> IsReadyAsync(TimeSpan patience, CancellationToken cancellation)
    {
        var reply = Reply.ReadAsync(process.Output);
        return await reply.EndsWithinAsync(patience, cancellation) && await reply is { Kind: ReplyKind.Ready };
    }

    protected async Task<JudgeFailureException> FailureAsync(string what)
    {
        var code = await process.StopAsync();
        return new($"the runner {what} (exit code {code}). {process.Errors} {files.LastErrors}".TrimEnd());
    }

    // A runtime that crashes past the limit has failed to hold the program to it.
    private long Charge(long peakKb, Reply? ended) =>
        peakKb > memoryKb && ended?.Kind != ReplyKind.Signalled ? Math.Max(memoryKb, peakKb - OverheadKb) : peakKb;

    private async Task<int> ExitCodeAsync(CancellationToken cancellation)
    {
        await process.WaitAsync().EndsWithinAsync(ExitPatience, cancellation);
        var code = await process.StopAsync();
        process.RequireOwnEnd();
        return code;
    }

    private Execution Conclude(Ending ending, bool isFunction)
    {
        files.RequireUncut();
        var (verdict, message) = ending.Judge();
        var answer = verdict == Verdict.AC ? files.ReadAnswer(isFunction) : [];
        if (verdict == Verdict.AC)
        {
            ending =
                ending with { Usage = ending.Usage with { PeakKb = ending.Usage.PeakKb + files.ParkedKb(answer) } };
            (verdict, message) = ending.Judge();
        }

        return new(
            verdict,
            message,
            (long)ending.Usage.Cpu.TotalMilliseconds,
            ending.Usage.PeakKb,
            answer,
            files.ReadDebugOutput(isFunction, ending.Overflowed),
            Threw: verdict == Verdict.RE && ending.Reply?.Kind == ReplyKind.Threw)
        {
            WasSignalled = verdict == Verdict.RE && ending.Reply?.Kind == ReplyKind.Signalled,
            Errors = files.Call?.AnswersByExitCode == true ? files.LastErrors : "",
            ExitCode = verdict == Verdict.AC ? ending.Reply!.Code : 0,
        };
    }
}
