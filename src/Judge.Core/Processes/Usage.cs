namespace Judge.Core.Processes;

/// <summary>What a process has used since a test began.</summary>
/// <param name="Cpu">CPU time of all its threads.</param>
/// <param name="Asleep">Time in which no thread wanted a core. Waiting for a busy core is not in it.</param>
/// <param name="PeakKb">The most memory that it has held, beyond what it held at the start.</param>
/// <param name="Threads">How many threads it has now.</param>
/// <param name="IsAlive">Whether it could still be measured. If not, the figures are the last that were seen.</param>
internal sealed record Usage(TimeSpan Cpu, TimeSpan Asleep, long PeakKb, int Threads, bool IsAlive)
{
    /// <summary>Time in which the kernel had blocked a thread, as for the disk, and no other wanted a core.</summary>
    public TimeSpan Blocked { get; init; }

    /// <summary>Time by the clock, but for any in which the judge itself stood still.</summary>
    public TimeSpan Elapsed { get; init; }
}
