using Judge.Runner.Sandbox;

namespace Judge.Runner.Serving;

/// <summary>
/// Waits for the foreground threads that a program leaves running when its Main returns, as the runtime would: many
/// do all their work in a thread with a large stack. Unlike the runtime, it does not wait for threads that only sleep
/// once something has been printed.
/// </summary>
internal sealed class ProgramThreads
{
    private const int QuietRoundsToStop = 20;

    private readonly List<Thread> started = [];

    /// <summary>From now on, notes each thread that descends from the calling one.</summary>
    public void Follow()
    {
        // A new thread takes over its starter's async-local values, and that raises their change notice on it.
        var marker = new AsyncLocal<bool>(change =>
        {
            if (change is { ThreadContextChanged: true, CurrentValue: true }
                && !Thread.CurrentThread.IsThreadPoolThread)
            {
                lock (started)
                {
                    started.Add(Thread.CurrentThread);
                }
            }
        });
        marker.Value = true;
    }

    public void Wait(Func<bool> hasOutput)
    {
        for (var (round, quietRounds) = (0, 0); quietRounds < QuietRoundsToStop; round++)
        {
            // A thread that was just started is not noted yet, but it is runnable. Look in this order.
            var isBusy = ProcessThreads.Count(Environment.ProcessId) is var (running, blocked) && running + blocked > 1;
            var foreground = Foreground();
            if (foreground.Count == 0 && (!isBusy || (round >= QuietRoundsToStop && hasOutput())))
            {
                return;
            }

            var isAsleep = !isBusy && foreground.TrueForAll(
                thread => thread.ThreadState.HasFlag(ThreadState.WaitSleepJoin));
            quietRounds = isAsleep && hasOutput() ? quietRounds + 1 : 0;
            Thread.Sleep(1);
        }
    }

    private List<Thread> Foreground()
    {
        lock (started)
        {
            return started.FindAll(
                thread => (thread.ThreadState & (ThreadState.Stopped | ThreadState.Background)) == 0);
        }
    }
}
