using System.Diagnostics;
using Judge.Runner.Sandbox;

namespace Judge.Core.Processes;

/// <summary>Measures a process from outside, from now on.</summary>
internal sealed class ProcessMeter
{
    // The runtime maps more of its own code as a solution uses more of it. Up to this much of that is not charged.
    private const long MaxCodeGrowthKb = 64 << 10;

    // A longer gap between two looks means that the judge itself was held up, and saw nothing.
    private static readonly TimeSpan MaxGap = TimeSpan.FromMilliseconds(150);

    private static readonly ProcessSnapshot Nothing = new(TimeSpan.Zero, 0, 0, 0, 0);

    private readonly int processId;
    private readonly ProcessSnapshot start;
    private long lastLook = Stopwatch.GetTimestamp();
    private Usage usage = new(TimeSpan.Zero, TimeSpan.Zero, 0, 0, IsAlive: true);

    /// <param name="processId">The process.</param>
    /// <param name="isNew">Whether all that it has used so far counts too.</param>
    public ProcessMeter(int processId, bool isNew = false)
    {
        this.processId = processId;
        if (!isNew)
        {
            ProcessSnapshot.ResetPeak(processId);
        }

        start = (isNew ? null : ProcessSnapshot.Take(processId)) ?? Nothing;
    }

    /// <param name="watchSleep">False for the last look, when the process rightly waits for the judge.</param>
    public Usage Read(bool watchSleep = true)
    {
        if (ProcessSnapshot.Take(processId) is not { } now)
        {
            return usage = usage with { IsAlive = false };
        }

        var gap = Stopwatch.GetElapsedTime(lastLook);
        lastLook = Stopwatch.GetTimestamp();
        var cpu = now.Cpu - start.Cpu;
        var idle = (gap < MaxGap ? gap : MaxGap) - (cpu - usage.Cpu);
        var isAsleep = watchSleep && idle > cpu - usage.Cpu && ProcessThreads.CountRunnable(processId) == 0;
        var freeCodeKb = Math.Min(now.CodeKb, start.CodeKb + MaxCodeGrowthKb);
        var peak = Math.Max(now.DataKb, now.PeakKb - freeCodeKb) - start.DataKb;
        var asleep = usage.Asleep + (isAsleep ? idle : TimeSpan.Zero);
        return usage = new(cpu, asleep, Math.Max(usage.PeakKb, peak), now.Threads, IsAlive: true);
    }
}
