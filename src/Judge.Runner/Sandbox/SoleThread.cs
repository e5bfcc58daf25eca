using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Judge.Runner.Sandbox;

/// <summary>
/// Gives the one thread from which a .NET process can fork, and have a whole runtime in the copy. A fork has only the
/// thread that called it. Without tiered compilation, the runtime needs only its finalizer thread, so that is the one.
/// The main thread is first put into a system call for good, where the collector never waits for it. Its stack is the
/// only one that the C library does not hand out again after a fork.
/// </summary>
internal sealed unsafe class SoleThread(Action work, int mainIsParked)
{
    // More than a pipe holds.
    private const int ParkingBytes = 4 << 20;

    ~SoleThread()
    {
        byte first;
        while (Libc.read(mainIsParked, &first, 1) != 1)
        {
        }

        work();
    }

    /// <summary>For the main thread, and never returns. When the work does, its thread goes on finalizing.</summary>
    public static void Run(Action work)
    {
        var ends = stackalloc int[2];
        Libc.Check(Libc.pipe2(ends, Libc.CloseOnExec), "pipe2");
        Abandon(work, ends[0]);
        GC.Collect();
        for (var zeros = (byte*)NativeMemory.AllocZeroed(ParkingBytes); ;)
        {
            _ = Libc.write(ends[1], zeros, ParkingBytes);
        }
    }

    /// <summary>A thread that has been joined may still be ending, and hold a lock that a fork would need.</summary>
    public static void WaitForQuiet()
    {
        while (ProcessThreads.Count(Libc.getpid()) is not ( <= 1, 0))
        {
            Thread.Sleep(1);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Abandon(Action work, int mainIsParked) => _ = new SoleThread(work, mainIsParked);
}
