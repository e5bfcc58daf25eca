using System.Diagnostics;
using Judge.Runner.Sandbox;

namespace Judge.Core.Processes;

/// <summary>Measures a process from outside, from now on.</summary>
internal sealed class ProcessMeter
{
    // The runtime maps more of its own code as a solution uses more of it. Up to this much of that is not charged.
    private const long MaxCodeGrowthKb = 64 << 10;

    // Looking at the kernel's memory takes long, so it is done only at every few looks, and at the last.
    private const int LooksPerKernelLook = 5;

    // A longer gap between two looks means that the judge itself was held up, and saw nothing.
    private static readonly TimeSpan MaxGap = TimeSpan.FromMilliseconds(150);

    private static readonly ProcessSnapshot Nothing = new("", TimeSpan.Zero, 0, 0, 0, 0, 0);

    private readonly int processId;
    private readonly ProcessSnapshot start;
    private readonly KernelMemory? kernel;
    private long lastLook = Stopwatch.GetTimestamp();
    private int looks;
    private Usage usage = new(TimeSpan.Zero, TimeSpan.Zero, 0, 0, IsAlive: true);

    /// <param name="processId">The process.</param>
    /// <param name="isNew">Whether all that it has used so far counts too.</param>
    /// <param name="countsKernel">Whether its <see cref="KernelMemory"/> counts.</param>
    public ProcessMeter(int processId, bool isNew = false, bool countsKernel = false)
    {
        this.processId = processId;
        if (!isNew)
        {
            ProcessSnapshot.ResetPeak(processId);
        }

        start = (isNew ? null : ProcessSnapshot.Take(processId)) ?? Nothing;
        kernel = countsKernel && OperatingSystem.IsLinux() ? new(start == Nothing ? null : start.Folder) : null;
    }

    public int ProcessId => processId;

    /// <summary>Its place in a conversation, in which a wait for the partner is no sleep.</summary>
    public Party? Party { get; set; }

    /// <param name="isLast">Whether the program is done, and its process rightly waits for the judge.</param>
    public Usage Read(bool isLast = false)
    {
        if (ProcessSnapshot.Take(processId) is not { } now)
        {
            // It may be stuck while it ends, so the time still passes.
            return usage = usage with { IsAlive = false, Elapsed = usage.Elapsed + Lap() };
        }

        var (gap, cpu) = (Lap(), now.Cpu - start.Cpu);
        var idle = gap - (cpu - usage.Cpu);
        var (running, blocked) = !isLast && idle > cpu - usage.Cpu ? ProcessThreads.Count(processId) : (1, 0);
        var freeCodeKb = Math.Min(now.CodeKb, start.CodeKb + MaxCodeGrowthKb);
        var kernelKb =
            kernel is not null && (isLast || ++looks % LooksPerKernelLook == 0) ? kernel.ReadKb(now.Folder) : 0;
        var peak =
            Math.Max(now.DataKb, now.PeakKb - freeCodeKb) - start.DataKb + now.AsideKb - start.AsideKb + kernelKb;
        var slept = running + blocked == 0 && Party?.WaitedForPartner(gap) != true;
        var asleep = usage.Asleep + (slept ? idle : TimeSpan.Zero);
        return usage = new(cpu, asleep, Math.Max(usage.PeakKb, peak), now.Threads, IsAlive: true)
        {
            Blocked = usage.Blocked + (running == 0 && blocked > 0 ? idle : TimeSpan.Zero),
            Elapsed = usage.Elapsed + gap,
        };
    }

    private TimeSpan Lap()
    {
        var gap = Stopwatch.GetElapsedTime(lastLook);
        lastLook = Stopwatch.GetTimestamp();
        return gap < MaxGap ? gap : MaxGap;
    }
}
