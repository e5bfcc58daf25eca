using System.ComponentModel;
using System.Runtime.InteropServices;

namespace Judge.Runner.Sandbox;

/// <summary>
/// How the sandbox works. The <see cref="Launcher"/> forks, and the copy restricts itself. It then replaces itself with
/// the real program, such as a runtime, the native host or a compiler, or goes on as a C# runner. No contestant's code
/// has been loaded by then, and no step can be undone afterwards.
/// <list type="number">
/// <item>It leaves the launcher's session, and asks to be killed when that ends, as it does with the judge.</item>
/// <item>It opens the judge's in-memory files that the program will use for input and output.</item>
/// <item>It sets resource limits. They are backstops: verdicts come from what the judge measures.</item>
/// <item>It drops root's capabilities, so that root is bound like anyone else.</item>
/// <item><see cref="Landlock"/> allows only the listed paths.</item>
/// <item>It has the judge's <see cref="StatBroker"/> answer its stat calls, which Landlock does not govern.</item>
/// <item><see cref="SyscallFilter"/> allows only the listed system calls.</item>
/// </list>
/// Landlock and seccomp bind the calling thread and what it starts, and a fork has no other thread. Nothing here needs
/// root or a namespace.
/// </summary>
internal static unsafe class Confiner
{
    /// <summary>
    /// The descriptor of the first of <see cref="Confinement.SharedFiles"/>, clear of the runtime's own.
    /// </summary>
    public const int FirstSharedDescriptor = 100;

    public const int FailureExitCode = 125;

    private const int MaxOpenFiles = 256;

    private static int ExecveNumber => RuntimeInformation.ProcessArchitecture == Architecture.X64 ? 59 : 221;

    /// <summary>Returns why this machine cannot set up the sandbox, or null if it can.</summary>
    public static string? FindObstacle() => OperatingSystem.IsLinux()
        ? Landlock.FindObstacle() ?? Seccomp.FindObstacle()
        : "it needs Linux";

    /// <summary>For a new fork. It returns only if there is no command, and then within the bounds.</summary>
    /// <param name="confinement">The bounds.</param>
    /// <param name="streams">Its standard streams.</param>
    /// <param name="filter">Its role's system calls; null without the sandbox.</param>
    /// <param name="launcher">The id of the process that it is a fork of.</param>
    public static void Enter(Confinement confinement, int[] streams, SyscallFilter? filter, int launcher)
    {
        try
        {
            for (var stream = 0; stream < streams.Length; stream++)
            {
                Libc.Check(Libc.dup2(streams[stream], stream), "dup2");
                _ = Libc.close(streams[stream]);
            }

            Part(confinement, launcher);
            OpenSharedFiles(confinement.SharedFiles);
            if (confinement.TakesStreams)
            {
                TakeStreams(confinement.SharedFiles);
            }

            SetLimits(confinement);
            long execKey = 0;
            Libc.Check(confinement.Command.Length > 0 ? Libc.getrandom(&execKey, sizeof(long), 0) : 0, "getrandom");
            if (filter is not null)
            {
                Restrict(confinement, filter, execKey);
            }

            if (confinement.Command is [var program, ..])
            {
                var command = new NativeTexts(confinement.Command).List;
                var environment = new NativeTexts(confinement.Environment).List;
                Libc.Check(
                    Libc.syscall(ExecveNumber, command[0], (nint)command, (nint)environment, (nint)execKey),
                    "starting " + program);
            }
        }
        catch (Win32Exception error)
        {
            Libc.WriteText(2, error.Message);
            Libc._exit(FailureExitCode);
        }
    }

    private static void Part(Confinement confinement, int launcher)
    {
        const int lowestPriority = 19;
        if (confinement.IsDetached)
        {
            Libc.Check(Libc.setsid(), "setsid");
            _ = Libc.nice(confinement.Role == Role.Compiler ? lowestPriority : 0);
        }
        else
        {
            // A compiler starts processes of its own. It gets a signal that it can pass on to them.
            ParentBond.Tie(launcher, confinement.Role == Role.Compiler ? Libc.SigTerm : Libc.SigKill);
        }

        Libc.Check(Libc.ChangeFolder(confinement.Folder), "entering " + confinement.Folder);
        if (confinement.Command.Length == 0)
        {
            Inheritance.RenewDescriptors();
        }
        else
        {
            // Every kernel with Landlock has this call.
            const int closeRange = 436, onExec = 4;
            _ = Libc.syscall(closeRange, 3, int.MaxValue, onExec, 0);
        }
    }

    private static void Restrict(Confinement confinement, SyscallFilter filter, long execKey)
    {
        // The folder of a process's threads has two links more than it has threads.
        if (confinement.Command.Length == 0 && FileStatus.Of("/proc/self/task")?.Links != 3)
        {
            throw new Win32Exception("a second thread would have stayed outside the sandbox.");
        }

        var judge = confinement.StatSocket.Length > 0 ? StatChannel.Connect(confinement.StatSocket) : -1;
        DropPrivileges();
        Landlock.Restrict(confinement);
        if (judge >= 0)
        {
            StatChannel.HandOver(judge, filter.HoldStat());
        }

        filter.Load(execKey);
    }

    private static void OpenSharedFiles(string[] paths)
    {
        for (var i = 0; i < paths.Length; i++)
        {
            var file = Libc.Check(Libc.Open(paths[i], Libc.ReadOnly | Libc.CloseOnExec), "opening " + paths[i]);
            Libc.Check(Libc.dup2(file, FirstSharedDescriptor + i), "dup2");
            _ = Libc.close(file);
        }
    }

    private static void TakeStreams(string[] paths)
    {
        Libc.Check(Libc.dup2(0, FirstSharedDescriptor + paths.Length), "dup2");
        Libc.Check(Libc.dup2(1, FirstSharedDescriptor + paths.Length + 1), "dup2");
        for (var stream = 0; stream < 3; stream++)
        {
            // Appending, as the judge empties the files after the runtime has started.
            var flags = Libc.CloseOnExec | (stream == 0 ? Libc.ReadOnly : Libc.AppendOnly);
            Libc.Check(Libc.dup2(Libc.Check(Libc.Open(paths[stream], flags), "opening a stream"), stream), "dup2");
        }
    }

    private static void SetLimits(Confinement confinement)
    {
        const int fileSize = 1, data = 2, stack = 3, core = 4, openFiles = 7;
        Lower(core, 0);
        Lower(openFiles, MaxOpenFiles);
        Lower(fileSize, confinement.MaxFileBytes);
        Lower(data, confinement.MaxDataBytes);
        Lower(stack, confinement.StackBytes);

        static void Lower(int resource, long value)
        {
            var limit = stackalloc ulong[2];
            Libc.Check(Libc.getrlimit(resource, limit), "getrlimit");
            limit[0] = limit[1] = Math.Min(limit[1], (ulong)value);
            Libc.Check(Libc.setrlimit(resource, limit), "setrlimit");
        }
    }

    private static void DropPrivileges()
    {
        const int setNoNewPrivileges = 38;
        const uint capabilitiesVersion3 = 0x20080522;

        // Root keeps the right to read past file modes, or `sudo judge` could not reach a runtime in a private home
        // folder. Landlock still decides what it may open.
        const uint readAndSearch = 1 << 2;

        // With this set, an exec cannot give back the capabilities, not even to root.
        Libc.Check(Libc.prctl(setNoNewPrivileges, 1, 0, 0, 0), "no_new_privs");
        var header = stackalloc uint[] { capabilitiesVersion3, 0 };
        var sets = stackalloc uint[6];
        Libc.Check(Libc.capget(header, sets), "capget");
        var kept = sets[1] & readAndSearch;
        var reduced = stackalloc uint[] { kept, kept, 0, 0, 0, 0 };
        Libc.Check(Libc.capset(header, reduced), "capset");
    }
}
