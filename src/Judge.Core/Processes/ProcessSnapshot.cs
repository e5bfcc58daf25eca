using System.Buffers.Text;
using System.ComponentModel;
using System.Diagnostics;
using Judge.Runner.Sandbox;

namespace Judge.Core.Processes;

/// <summary>The kernel's account of a process at one moment.</summary>
/// <param name="Folder">Where procfs shows it, or a thread of it that has not ended.</param>
/// <param name="Cpu">CPU time of all its threads, ended ones included.</param>
/// <param name="DataKb">Resident memory that no file backs: heaps and stacks.</param>
/// <param name="CodeKb">Resident memory of mapped files: the runtime's own code.</param>
/// <param name="PeakKb">The most that the two have been together, since <see cref="ResetPeak"/>.</param>
/// <param name="AsideKb">Memory that is not resident, and yet its own: page tables, and what is swapped out.</param>
/// <param name="Threads">How many threads it has.</param>
internal sealed record ProcessSnapshot(
    string Folder, TimeSpan Cpu, long DataKb, long CodeKb, long PeakKb, long AsideKb, int Threads)
{
    /// <summary>Returns null if the process has ended.</summary>
    public static ProcessSnapshot? Take(int processId)
    {
        try
        {
            return OperatingSystem.IsLinux() ? FromProcfs(processId) : FromRuntime(processId);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException
            or InvalidOperationException or Win32Exception)
        {
            return null;
        }
    }

    public static void ResetPeak(int processId)
    {
        try
        {
            if (OperatingSystem.IsLinux())
            {
                using var file = File.OpenHandle(
                    $"/proc/{processId}/clear_refs", FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                RandomAccess.Write(file, "5"u8, 0);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // An old peak can only make a test look larger, which sends it to a fresh process.
        }
    }

    /// <summary>The calling thread's CPU time. Off Linux, the wall clock has to do.</summary>
    public static TimeSpan ThreadCpu()
    {
        const int threadClock = 3;
        return (OperatingSystem.IsLinux() ? ReadClock(threadClock) : null) ?? Stopwatch.GetElapsedTime(0);
    }

    private static unsafe TimeSpan? ReadClock(int clock)
    {
        var time = stackalloc nint[2];
        return Libc.clock_gettime(clock, time) == 0
            ? TimeSpan.FromTicks((time[0] * TimeSpan.TicksPerSecond) + (time[1] / 100))
            : null;
    }

    private static unsafe ProcessSnapshot? FromProcfs(int processId)
    {
        int clock;
        if (Libc.clock_getcpuclockid(processId, &clock) != 0 || ReadClock(clock) is not { } cpu)
        {
            return null;
        }

        // A main thread that ends before the others shows no memory any more, but they do.
        return FromStatus($"/proc/{processId}", cpu) ?? Directory.EnumerateDirectories($"/proc/{processId}/task")
            .Select(thread => FromStatus(thread, cpu))
            .FirstOrDefault(snapshot => snapshot is not null);
    }

    private static ProcessSnapshot? FromStatus(string folder, TimeSpan cpu)
    {
        using var file = File.OpenHandle(folder + "/status");
        Span<byte> status = stackalloc byte[16384];
        status = status[..RandomAccess.Read(file, status, 0)];

        // A process that is ending has no memory lines.
        return Field(status, "\nVmHWM:"u8) is >= 0 and var peak
            ? new(
                folder,
                cpu,
                Field(status, "\nRssAnon:"u8) + Field(status, "\nRssShmem:"u8),
                Field(status, "\nRssFile:"u8),
                peak,
                Field(status, "\nVmPTE:"u8) + Field(status, "\nVmSwap:"u8),
                (int)Field(status, "\nThreads:"u8))
            : null;
    }

    private static long Field(ReadOnlySpan<byte> status, ReadOnlySpan<byte> label) =>
        status.IndexOf(label) is >= 0 and var start
            && Utf8Parser.TryParse(status[(start + label.Length)..].TrimStart(" \t"u8), out long value, out _)
            ? value
            : -1;

    // Other systems keep no peak that can be reset, so there the samples are all that is seen.
    private static ProcessSnapshot FromRuntime(int processId)
    {
        using var process = Process.GetProcessById(processId);
        return new(
            "",
            process.TotalProcessorTime,
            process.WorkingSet64 >> 10,
            0,
            process.WorkingSet64 >> 10,
            0,
            process.Threads.Count);
    }
}
