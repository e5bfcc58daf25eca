using Judge.Core.Text;
using Judge.Runner.Sandbox;

namespace Judge.Core.Processes;

/// <summary>The hard limits that the judge was started with, which it cannot raise for a program.</summary>
internal static class ShellLimits
{
    /// <summary>The most that any program is given.</summary>
    public const int MaxStackBytes = 1 << 30;

    private const int Stack = 3;
    private const int OpenFiles = 7;
    private const int TooFewOpenFiles = 128;

    /// <summary>Why the judge cannot work; null if it can.</summary>
    public static string? Obstacle => Hard(OpenFiles) is <= TooFewOpenFiles and var most
        ? $"`ulimit -Hn` allows only {most} open files. Start the judge with a limit of 256 or more."
        : null;

    /// <summary>Why a native program cannot have a stack of some size; null if it can.</summary>
    public static string? StackShortage(long bytes) => Hard(Stack) is var most && most < bytes
        ? $"`ulimit -Hs` holds the stack of a native program to {Quantity.Memory(most >> 10)}. "
            + "Start the judge without that limit."
        : null;

    private static unsafe long Hard(int resource)
    {
        var limit = stackalloc ulong[2];
        return OperatingSystem.IsLinux() && Libc.getrlimit(resource, limit) == 0
            ? long.CreateSaturating(limit[1])
            : long.MaxValue;
    }
}
