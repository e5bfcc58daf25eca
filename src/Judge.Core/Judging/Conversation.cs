using Judge.Core.Languages;
using Judge.Core.Processes;
using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Core.Tasks.Checking;

namespace Judge.Core.Judging;

/// <summary>
/// One program against the task's interactor. The verdict is that of the first fault in the conversation, whichever
/// process happens to end first:
/// <list type="bullet">
/// <item>If the interactor refuses or fails, that stands, and the solution is stopped.</item>
/// <item>If it accepts, the solution must still end well, and within its limits.</item>
/// <item>If the solution ends well, the interactor gets the end of its input, and decides.</item>
/// <item>
/// If the solution fails, the interactor may still refuse what was said before. It never gets the end of its input, so
/// once it waits for more, the failure stands.
/// </item>
/// </list>
/// </summary>
internal static class Conversation
{
    private const int LooksAtRest = 15;
    private static readonly TimeSpan LookInterval = TimeSpan.FromMilliseconds(10);

    /// <summary>Returns the execution and, if that is an AC, the interactor's decision with its notes.</summary>
    public static async Task<(Execution Execution, Check? Check, byte[] Notes)> HoldAsync(
        Interactor interactor, Executor solution, TestCase test, int subtask, CancellationToken cancellation)
    {
        var (host, guest) = Party.Pair();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var talk = interactor.TalkAsync(test, subtask, host, stop.Token);
        var play = PlayAsync();
        try
        {
            if (await Task.WhenAny(talk, play) == play)
            {
                if ((await play).Verdict == Verdict.AC)
                {
                    guest.Leave();
                }
                else if (await WaitsForMoreAsync(talk, host, cancellation))
                {
                    return (await play, null, []);
                }
            }

            var (check, notes) = await talk;
            if (check.Verdict != Verdict.AC)
            {
                guest.IsDismissed = true;
                return (await play with { Verdict = Verdict.AC, Threw = false, WasSignalled = false }, check, notes);
            }

            host.Leave();
            return (await play, (await play).Verdict == Verdict.AC ? check : null, notes);
        }
        finally
        {
            await stop.CancelAsync();
            await Task.WhenAll(talk, (Task)play).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            host.Leave();
            guest.Leave();
        }

        // The solution is not charged for the start of the interactor's runtime.
        async Task<Execution> PlayAsync()
        {
            await Task.WhenAny(host.Begun, talk).WaitAsync(stop.Token);
            var call = new Call { Party = guest };
            await using var executor = solution.Program.NewExecutor(solution.Limits, strict: true, call);
            executor.TimeLimitMs = solution.TimeLimitMs;
            return await executor.ExecuteAsync([], stop.Token);
        }
    }

    /// <summary>Returns false if the interactor ends.</summary>
    private static async Task<bool> WaitsForMoreAsync(Task talk, Party host, CancellationToken cancellation)
    {
        for (var looks = 0; looks < LooksAtRest; looks = host.IsAtRest ? looks + 1 : 0)
        {
            if (await talk.EndsWithinAsync(LookInterval, cancellation))
            {
                return false;
            }
        }

        return true;
    }
}
