using System.Runtime.InteropServices;

namespace Judge.Runner.Sandbox;

/// <summary>
/// Answers the stat calls of one sandbox, in a thread of the judge. Landlock does not govern stat, and the length of an
/// answer file can give the answer away. So seccomp holds each such call, and <see cref="StatPolicy"/> makes it in the
/// caller's place. The kernel never reads the path again, so changing that meanwhile gains nothing. The layouts are
/// those of linux/seccomp.h; see seccomp_unotify(2).
/// </summary>
internal sealed unsafe class StatBroker
{
    public const string Calls = "stat lstat newfstatat statx";

    private const nuint Receive = 0xC0502100;
    private const nuint Send = 0xC0182101;
    private const nuint IsStillWaiting = 0x40082102;
    private const int BadAddress = 14;
    private const int NameTooLong = 36;
    private const int MaxPathBytes = 4096;
    private const int StatxBytes = 256;

    private static readonly int StatBytes = RuntimeInformation.ProcessArchitecture == Architecture.X64 ? 144 : 128;

    private static readonly (int Stat, int Lstat, int Statx) Numbers =
        (Seccomp.NumberOf("stat"), Seccomp.NumberOf("lstat"), Seccomp.NumberOf("statx"));

    private readonly int socket;

    public StatBroker() => socket = Libc.Check(LocalSocket.TryListen(Name), "listen");

    /// <summary>Why stat went unguarded in some sandbox of this judge; null if it never did.</summary>
    public static string? Obstacle { get; private set; }

    /// <summary>What the sandbox connects to.</summary>
    public string Name { get; } = "judge-" + Guid.NewGuid().ToString("N");

    /// <summary>Serves a process and all that descends from it, for as long as any of them lives.</summary>
    /// <param name="process">Its id.</param>
    /// <param name="ended">Completes when that process has ended.</param>
    /// <param name="allowed">The paths that it may read.</param>
    public void Start(int process, Task ended, IEnumerable<string> allowed) =>
        new Thread(() => Run(process, ended, new(allowed)), maxStackSize: 256 << 10) { IsBackground = true }.Start();

    /// <summary>For a process that could not be started.</summary>
    public void Abandon() => _ = Libc.close(socket);

    private static void Serve(int listener, StatPolicy? policy)
    {
        const long letItThrough = 1L << 32;
        var (request, response) = (new long[10], new long[3]);
        for (int ready; (ready = Libc.WaitToRead(listener, Timeout.Infinite)) >= 0;)
        {
            Array.Clear(request);
            fixed (long* asked = request, answer = response)
            {
                // Either fails if the caller has been killed or interrupted meanwhile.
                if (ready > 0 && Libc.ioctl(listener, Receive, asked) == 0)
                {
                    answer[0] = asked[0];
                    answer[2] = policy is null ? letItThrough : (uint)-Answer(listener, asked, policy);
                    _ = Libc.ioctl(listener, Send, answer);
                }
            }
        }
    }

    /// <summary>Makes the call, and returns its error number.</summary>
    private static int Answer(int listener, long* request, StatPolicy policy)
    {
        var (thread, call) = ((int)request[1], (int)request[2]);
        var given = request + 4;
        var isStatx = call == Numbers.Statx;
        var (folder, pathAt, flags, resultAt) =
            call == Numbers.Stat ? (StatPolicy.CurrentFolder, given[0], 0, given[1])
            : call == Numbers.Lstat ? (StatPolicy.CurrentFolder, given[0], StatPolicy.NoFollow, given[1])
            : ((int)given[0], given[1], (int)given[isStatx ? 2 : 3], given[isStatx ? 4 : 2]);
        var memory = OpenMemory(thread);
        try
        {
            // The id could have passed to another process before the file was opened.
            if (memory < 0 || Libc.ioctl(listener, IsStillWaiting, request) != 0)
            {
                return Libc.Interrupted;
            }

            var bytes = stackalloc byte[MaxPathBytes];
            var count = pathAt == 0 ? 1 : (int)Libc.pread(memory, bytes, MaxPathBytes, pathAt);
            var length = new ReadOnlySpan<byte>(bytes, Math.Max(count, 0)).IndexOf((byte)0);
            if (length < 0)
            {
                return count == MaxPathBytes ? NameTooLong : BadAddress;
            }

            var path = Marshal.PtrToStringUTF8((nint)bytes, length);
            var error = policy.Stat(thread, folder, path, flags, isStatx ? (uint)given[3] : null, bytes);
            var size = isStatx ? StatxBytes : StatBytes;
            return error != 0 || Libc.pwrite(memory, bytes, size, resultAt) == size ? error : BadAddress;
        }
        finally
        {
            _ = Libc.close(memory);
        }
    }

    private static int OpenMemory(int thread) => Libc.Open($"/proc/{thread}/mem", Libc.ReadWrite | Libc.CloseOnExec);

    private void Run(int process, Task ended, StatPolicy policy)
    {
        var listener = Accept(process, ended);
        if (listener < 0)
        {
            return;
        }

        // Decided before any contestant's code is loaded, so that none can bring it about.
        var memory = OpenMemory(process);
        var isForbidden = memory < 0 && Marshal.GetLastPInvokeError() is Libc.NotPermitted or Libc.AccessDenied;
        _ = Libc.close(memory);
        if (isForbidden)
        {
            Obstacle = "this system lets no process read its children's memory. Set kernel.yama.ptrace_scope to 1";
        }

        Serve(listener, isForbidden ? null : policy);
        _ = Libc.close(listener);
    }

    private int Accept(int process, Task ended)
    {
        var listener = -1;
        for (var isMet = false; !isMet && !ended.IsCompleted;)
        {
            if (Libc.WaitToRead(socket, 100) > 0 && Libc.accept4(socket, 0, 0, Libc.CloseOnExec) is >= 0 and var link)
            {
                isMet = LocalSocket.PeerOf(link).Process == process;
                listener = isMet ? StatChannel.Receive(link) : -1;
                _ = Libc.close(link);
                if (isMet && listener < 0 && !ended.Wait(100))
                {
                    Obstacle =
                        "seccomp gives no listener here. A container may hold it, or libseccomp is older than 2.5";
                }
            }
        }

        _ = Libc.close(socket);
        return listener;
    }
}
