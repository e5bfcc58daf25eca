using Judge.Core.Processes;
using Judge.Runner.Sandbox;

namespace Judge.Core.Languages.Shared;

/// <summary>
/// The rights and limits of every process that holds a program. A language adds what its runtime needs.
/// </summary>
internal static class RunnerLaunch
{
    /// <summary>For a runtime that gives the program a thread of its own, with a larger one.</summary>
    public const long OrdinaryStackBytes = 8 << 20;

    /// <summary>The names by which such a process opens its <see cref="StreamFiles"/>.</summary>
    public static string[] StreamPaths { get; } =
        [.. Enumerable.Range(Confiner.FirstSharedDescriptor, 4).Select(descriptor => $"/proc/self/fd/{descriptor}")];

    /// <summary>The stack may grow to the memory limit.</summary>
    public static int StackBytes(long memoryKb) => (int)Math.Min(memoryKb << 10, ShellLimits.MaxStackBytes);

    public static Confinement Confine(
        SandboxState sandbox, long memoryKb, StreamFiles files, string[] readable, string[] command) => new()
        {
            Role = Role.Runtime,
            Sandboxed = sandbox.IsOn,
            MaxFileBytes = files.MaxFileBytes,

            // This counts what is only reserved too, and each thread may reserve a stack of the full size.
            MaxDataBytes = (4 * (memoryKb << 10)) + (4L << 30) + ((long)Ending.MaxThreads * StackBytes(memoryKb)),
            StackBytes = StackBytes(memoryKb),
            SharedFiles = files.Paths,
            Readable = [.. SystemFiles.Libraries, .. readable, .. files.Call?.Readable ?? []],
            Executable = command is [var program, ..] ? [.. SystemFiles.Loaders, program] : [],
            Writable = [SystemFiles.Null, .. files.Call?.Writable ?? []],
            Environment = [],
            Command = [.. command, .. files.Call?.Arguments ?? []],
        };
}
