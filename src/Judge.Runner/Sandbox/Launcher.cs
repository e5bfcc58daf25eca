using System.ComponentModel;
using System.Runtime.InteropServices;

namespace Judge.Runner.Sandbox;

/// <summary>
/// Starts each of the judge's confined processes as a fork of itself, which <see cref="Confiner"/> then restricts. It
/// has an empty environment, and never sees a source, a program or a test.
/// <para>
/// A request is a number. A positive one is the length of a <see cref="Confinement"/>, which follows. Its reply is the
/// new process's id, or an error number, negated. A negative request is the id of a process, and its reply is the exit
/// code or <see cref="StillRunning"/>. An id stays taken until then, so the judge can never signal a stranger.
/// </para>
/// </summary>
internal sealed unsafe class Launcher
{
    /// <summary>Holds the id of the judge that starts it.</summary>
    public const string JudgeVariable = "JUDGE_PROCESS";

    public const int StillRunning = -1;

    // Garbage would make each fork slower, and take from a runner's heap.
    private const long MaxGarbageBytes = 1 << 20;
    private const int ManyForks = 12;

    private readonly int requests = Libc.Check(Libc.dup(0), "dup");
    private readonly int replies = Libc.Check(Libc.dup(1), "dup");
    private readonly int errors = Libc.Check(Libc.dup(2), "dup");
    private readonly SyscallFilter?[] filters = new SyscallFilter?[2 * ((int)Role.Compiler + 1)];
    private long collectedAt;
    private long forks;

    /// <summary>Never returns.</summary>
    /// <param name="judge">The parent's id.</param>
    /// <param name="rehearse">
    /// Loads what its forks will need, and may replace the standard streams. It is called at the start, and once more,
    /// with true, when there have been so many forks that it pays to be thorough.
    /// </param>
    /// <param name="resume">What a fork without a command does, once it is confined.</param>
    public static void Serve(int judge, Action<bool> rehearse, Action resume)
    {
        ParentBond.Tie(judge, Libc.SigKill);
        Libc.Check(Libc.ChangeFolder("/"), "chdir");
        Inheritance.CloseStrangers();
        var launcher = new Launcher();
        SoleThread.Run(() =>
        {
            try
            {
                launcher.ServeUntilForked(rehearse);
                new Thread(resume.Invoke).Start();
            }
            catch (Exception error)
            {
                // A runner's handler would wait for ever, and the rehearsal may have taken stderr.
                Libc.WriteText(launcher.errors, error.Message);
                Libc._exit(Confiner.FailureExitCode);
            }
        });
    }

    /// <summary>A child's exit code, or <see cref="StillRunning"/>; null if there is no such child.</summary>
    public static int? Reap(int process)
    {
        const int withoutWaiting = 1, signalBits = 0x7F;
        int status;
        return Libc.waitpid(process, &status, withoutWaiting) switch
        {
            < 0 => null,
            0 => StillRunning,
            _ => (status & signalBits) is > 0 and var signal ? 128 + signal : (status >> 8) & 0xFF,
        };
    }

    private static int OpenStream(string name, int index) => name.StartsWith(Confinement.SocketMark)
        ? LocalSocket.TryListen(name[1..])
        : Libc.Open(name, Libc.CloseOnExec | (index == 0 ? Libc.ReadOnly : Libc.AppendOnly));

    private void Prepare(Action<bool> rehearse, bool isThorough)
    {
        const int childEnded = 17;
        rehearse(isThorough);
        Libc.Check(Libc.dup2(errors, 2), "dup2");
        Inheritance.MakeMemoryPrivate();

        // The runtime's handler would take locks in a thread of its own, which a fork could then never get.
        _ = Libc.signal(childEnded, 0);
        SoleThread.WaitForQuiet();
    }

    private void ServeUntilForked(Action<bool> rehearse)
    {
        Prepare(rehearse, isThorough: false);
        while (true)
        {
            var request = BitConverter.ToInt32(Read(sizeof(int)));
            var reply = request < 0 ? Reap(-request)!.Value : Fork(Confinement.Parse(Read(request)));
            if (request > 0 && reply == 0)
            {
                return;
            }

            _ = Libc.write(replies, (byte*)&reply, sizeof(int));
            if (request > 0 && ++forks == ManyForks)
            {
                Prepare(rehearse, isThorough: true);
            }

            if (GC.GetAllocatedBytesForCurrentThread() - collectedAt > MaxGarbageBytes)
            {
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
                collectedAt = GC.GetAllocatedBytesForCurrentThread();
            }
        }
    }

    /// <summary>Returns 0 in the fork.</summary>
    private int Fork(Confinement confinement)
    {
        var (role, hasCommand, launcher) = (confinement.Role, confinement.Command.Length > 0, Libc.getpid());
        var kind = (2 * (int)role) + (hasCommand ? 1 : 0);
        var filter = confinement.Sandboxed ? filters[kind] ??= new(role, hasCommand) : null;
        int[] streams = [-1, -1, -1];
        var opened = 0;
        while (opened < streams.Length && (streams[opened] = OpenStream(confinement.Streams[opened], opened)) >= 0)
        {
            opened++;
        }

        var child = opened == streams.Length ? Libc.fork() : -1;
        if (child == 0)
        {
            Confiner.Enter(confinement, streams, filter, launcher);
            return 0;
        }

        var reply = child > 0 ? child : -Marshal.GetLastPInvokeError();
        Array.ForEach(streams, stream => _ = Libc.close(stream));
        return reply;
    }

    private byte[] Read(int length)
    {
        var bytes = new byte[length];
        fixed (byte* start = bytes)
        {
            for (var done = 0; done < length;)
            {
                var count = (int)Libc.read(requests, start + done, length - done);
                if (count == 0)
                {
                    Libc._exit(0);
                }

                done += count > 0 || Marshal.GetLastPInvokeError() == Libc.Interrupted
                    ? Math.Max(count, 0)
                    : throw new Win32Exception();
            }
        }

        return bytes;
    }
}
