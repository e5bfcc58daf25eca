using static Judge.Runner.Sandbox.Seccomp;

namespace Judge.Runner.Sandbox;

/// <summary>
/// The allow-list of system calls. Any other call fails with EPERM, so a solution sees an ordinary error. Not on it:
/// sockets, tracing, mounts, and the calls that change files behind Landlock's back, such as chmod and utime.
/// </summary>
/// <param name="role">What the process is for.</param>
/// <param name="hasCommand">Whether it has yet to replace itself with its program.</param>
internal sealed class SyscallFilter(Role role, bool hasCommand)
{
    /// <summary>The largest shared mapping that the .NET runtime may make, which it loads an assembly into.</summary>
    public const long MaxSharedBytes = 16 << 20;

    private const string Always =
        // Descriptors that the process already has.
        "read write readv writev pread64 pwrite64 lseek close dup dup2 dup3 pipe pipe2 getdents64 fadvise64 " +
        "poll ppoll select pselect6 epoll_create1 epoll_ctl epoll_wait epoll_pwait eventfd2 " +
        // Looking at paths. The judge answers those that tell a length: see StatBroker.
        "stat lstat fstat newfstatat statx statfs fstatfs access faccessat faccessat2 readlink readlinkat getcwd " +
        // Memory.
        "brk munmap mprotect mremap madvise msync mincore mlock munlock membarrier get_mempolicy " +
        // Threads, and the process's own signals.
        "futex set_robust_list set_tid_address rseq arch_prctl sched_yield sched_getaffinity sched_getparam " +
        "sched_getscheduler sched_get_priority_min sched_get_priority_max rt_sigaction rt_sigprocmask rt_sigreturn " +
        "rt_sigsuspend rt_sigtimedwait sigaltstack restart_syscall pause alarm setitimer " +
        // Time, and facts about the process and the machine.
        "clock_gettime clock_getres clock_nanosleep nanosleep gettimeofday time times getrusage getrlimit " +
        "getpid gettid getppid getsid getpgrp getuid geteuid getgid getegid getcpu getrandom uname sysinfo " +
        "exit exit_group";

    // Landlock decides what can be executed.
    private const string StartingProcesses = "clone fork vfork execve wait4 waitid";

    // These stand for what only a fork knows, so that the launcher compiles a filter once.
    private const uint Self = 0x7A5E1F01;
    private const uint KeyLow = 0x7A5E1F02;
    private const uint KeyHigh = 0x7A5E1F03;

    private readonly ulong[] allowed = Rules(role, hasCommand).Compile();
    private readonly ulong[]? held =
        new Seccomp(allowsOthers: true) is var stat && stat.TryNotify(StatBroker.Calls) ? stat.Compile() : null;

    private readonly int seccompCall = NumberOf("seccomp");

    /// <summary>
    /// Makes this thread's stat calls wait for a listener, and returns that. Returns -1 where there can be none: only
    /// one process can listen to a thread, and a container's manager may have come first.
    /// </summary>
    public int HoldStat()
    {
        const int newListener = 8;
        return held is null ? -1 : Install(held, newListener);
    }

    /// <summary>Binds this thread. It uses the filter up, so only a fork may call it.</summary>
    /// <param name="execKey">
    /// A secret that lets the sandbox's first execve pass, in an argument that the call ignores. A program must make no
    /// other: from a second thread, that would shed the signal which ends it with the judge.
    /// </param>
    public void Load(long execKey)
    {
        foreach (ref var instruction in allowed.AsSpan())
        {
            var constant = (uint)(instruction >> 32) switch
            {
                Self => (uint)Libc.getpid(),
                KeyLow => (uint)execKey,
                KeyHigh => (uint)(execKey >> 32),
                var other => other,
            };
            instruction = ((ulong)constant << 32) | (uint)instruction;
        }

        Libc.Check(Install(allowed, 0), "seccomp");
    }

    private unsafe int Install(ulong[] filter, int flags)
    {
        const int setFilter = 1;
        fixed (ulong* first = filter)
        {
            var program = stackalloc nint[] { filter.Length, (nint)first };
            return (int)Libc.syscall(seccompCall, setFilter, flags, (nint)program, 0);
        }
    }

    private static Seccomp Rules(Role role, bool hasCommand)
    {
        const int notImplemented = 38, notATerminal = 25;
        const ulong mapShared = 0x1, mapAnonymous = 0x20, truncate = 0x200, accessMode = 0x3;

        // A thread with descriptors of its own could hold pipes that the judge does not see.
        const ulong threadWithSharedFiles = 0x10000 | 0x400;
        const ulong setParentDeathSignal = 1, setDumpable = 4, setName = 15, getName = 16, setSeccomp = 22;
        const ulong localDomain = 1, socketTypeMask = 0xF, streamType = 1, packetType = 5;
        var filter = new Seccomp();
        filter.Allow(Always);

        // A filter cannot read clone3's flags. On ENOSYS, the C library falls back to clone.
        filter.Fail("clone3", notImplemented);

        // Java takes a pipe for ended unless it can ask how much waits in it.
        const ulong bytesWaiting = 0x541B;
        filter.Allow("ioctl", Is(1, bytesWaiting));
        filter.Fail("ioctl", notATerminal, IsNot(1, bytesWaiting));

        // The runtime sets each new thread's priority. A filter cannot tell whose thread an id is, so the call does
        // nothing.
        filter.Fail("sched_setscheduler", 0);

        // Before Linux 6.2, Landlock lets a file be emptied by opening it read-only with O_TRUNC. It never governs
        // O_PATH, by which fstat could reach any file.
        AllowOpening("open", flags: 1);
        AllowOpening("openat", flags: 2);

        // Shared anonymous pages can be held outside the resident set, where they would not be counted.
        filter.Allow("mmap", Bits(3, mapShared, 0));
        filter.Allow("mmap", Bits(3, mapShared | mapAnonymous, mapShared));

        // Duplicating and flags only: F_SETOWN would let the kernel signal another process.
        foreach (var command in (ReadOnlySpan<ulong>)[0, 1, 2, 3, 4, 1030])
        {
            filter.Allow("fcntl", Is(1, command));
        }

        filter.Allow("sched_setaffinity", Is(0, 0));
        if (role == Role.Compiler)
        {
            filter.Allow("prlimit64", Is(0, 0));
            filter.Allow("setrlimit");
        }
        else
        {
            // Many programs begin by asking for more stack, and stop if that fails. So it succeeds, and does nothing.
            filter.Allow("prlimit64", Is(0, 0), Is(2, 0));
            filter.Fail("prlimit64", 0, IsNot(2, 0));
            filter.Fail("setrlimit", 0);
        }

        filter.Allow("prctl", Is(0, setName));
        filter.Allow("prctl", Is(0, getName));

        // The JVM makes a pair when it first opens a file. It leads nowhere but to itself, like a pipe.
        filter.Allow("socketpair", Is(0, localDomain), Bits(1, socketTypeMask, streamType));

        switch (role)
        {
            case Role.Runtime or Role.DotNet or Role.Resident:
                filter.Allow("clone", Bits(0, threadWithSharedFiles, threadWithSharedFiles));
                filter.Allow("kill tgkill", Is(0, Self));

                // Only an exec wipes the key from memory.
                if (hasCommand)
                {
                    filter.Allow("execve", Is(3, ((ulong)KeyHigh << 32) | KeyLow));
                }

                if (role != Role.Runtime)
                {
                    filter.Allow("mmap", AtMost(1, MaxSharedBytes));
                }

                if (role == Role.Resident)
                {
                    filter.Allow("accept4 getsockopt");
                }

                break;
            case Role.NativeHost:
                filter.Allow(StartingProcesses + " kill tgkill");
                filter.Allow("prctl", Is(0, setParentDeathSignal));
                filter.Allow("prctl", Is(0, setDumpable));
                filter.Allow("prctl", Is(0, setSeccomp));
                break;
            case Role.Compiler:
                filter.Allow(StartingProcesses + " unlink unlinkat mkdir mkdirat rmdir ftruncate umask chdir");
                filter.Allow("rename renameat renameat2 flock recvfrom");
                filter.Allow("socketpair", Is(0, localDomain), Bits(1, socketTypeMask, packetType));
                filter.Allow("kill", Is(0, 0)); // Its own process group.
                break;
        }

        return filter;

        void AllowOpening(string call, uint flags)
        {
            filter.Allow(call, Bits(flags, Libc.PathOnly | truncate, 0));
            filter.Allow(call, Bits(flags, Libc.PathOnly | truncate | accessMode, truncate | 1));
            filter.Allow(call, Bits(flags, Libc.PathOnly | truncate | accessMode, truncate | 2));
        }
    }
}
