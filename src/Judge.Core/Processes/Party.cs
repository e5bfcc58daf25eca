using Judge.Runner.Sandbox;

namespace Judge.Core.Processes;

/// <summary>
/// One of two programs that talk through pipes. The judge holds both ends of each, so neither program sees the end of
/// its input before the judge knows how the other has ended, and neither is ever killed by SIGPIPE.
/// </summary>
internal sealed class Party
{
    private readonly TaskCompletionSource begun = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Pipe input;
    private readonly Pipe output;
    private readonly bool isPatient;
    private Party? partner;
    private volatile int processId;
    private volatile bool hasLeft;
    private TimeSpan lastCpu;

    private Party(Pipe input, Pipe output, bool isPatient) =>
        (this.input, this.output, this.isPatient) = (input, output, isPatient);

    public string InputPath => input.Path;

    public string OutputPath => output.Path;

    /// <summary>Completes when its program has been set going.</summary>
    public Task Begun => begun.Task;

    /// <summary>Whether it is to be stopped at the next look, as the conversation has been decided.</summary>
    public bool IsDismissed { get; set; }

    /// <summary>Whether it has not ended, and no thread of it can run.</summary>
    public bool IsAtRest => processId > 0 && ProcessSnapshot.Take(processId) is not null
        && ProcessThreads.Count(processId) is (0, 0);

    /// <summary>When both wait, that is the guest's sleep. The host's counts only once the guest has left.</summary>
    public static (Party Host, Party Guest) Pair()
    {
        var (toHost, toGuest) = (new Pipe(), new Pipe());
        var (host, guest) = (new Party(toHost, toGuest, isPatient: true), new Party(toGuest, toHost, isPatient: false));
        (host.partner, guest.partner) = (guest, host);
        return (host, guest);
    }

    public void Begin(int id)
    {
        processId = id;
        begun.TrySetResult();
    }

    /// <summary>Whether its sleep since the last look was a wait for its partner's work.</summary>
    public bool WaitedForPartner(TimeSpan gap) => !partner!.hasLeft && (isPatient || partner.WasBusy(gap));

    /// <summary>For when its process is gone. Its partner gets the end of its input, and may write on unread.</summary>
    public void Leave()
    {
        if (!hasLeft)
        {
            hasLeft = true;
            output.End();
            input.Drain();
        }
    }

    // An idle runtime wakes now and then, so a little CPU time is no sign of work.
    private bool WasBusy(TimeSpan gap)
    {
        var before = lastCpu;
        lastCpu = ProcessSnapshot.Take(processId)?.Cpu ?? before;
        return lastCpu - before > gap / 10 || !IsAtRest;
    }
}
