namespace Judge.Runner.Protocol;

/// <summary>One byte that the judge writes to a runner's standard input. Each gets one <see cref="Reply"/>.</summary>
internal enum Request : byte
{
    /// <summary>
    /// Take the solution: a <see cref="ManagedImage"/>, whether it will be run again, and its stack size.
    /// </summary>
    Load,

    /// <summary>Run it on what is in the input file.</summary>
    Run,

    /// <summary>Give back the memory of earlier tests.</summary>
    Tidy,
}
