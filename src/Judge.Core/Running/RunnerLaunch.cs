using Judge.Core.Compiling;
using Judge.Runner.Sandbox;
using Judge.Runner.Serving;

namespace Judge.Core.Running;

/// <summary>How the processes that hold solutions are started: with which rights, limits and settings.</summary>
internal sealed record RunnerLaunch(long MemoryKb, SandboxState Sandbox)
{
    private const long OrdinaryStackBytes = 8 << 20;

    /// <summary>The stack may grow to the memory limit.</summary>
    public int StackBytes => (int)Math.Min(MemoryBytes, 1 << 30);

    private long MemoryBytes => MemoryKb << 10;

    private string[] RuntimeSettings =>
    [
        // The collector works hard only near its own limit. The gap leaves room for the JIT's memory, so that garbage
        // alone never takes a solution over the real limit.
        $"DOTNET_GCHeapHardLimit={MemoryBytes - Math.Min(MemoryBytes / 4, 6 << 20):x}",

        // By default this follows the CPU's cache size, and memory figures would differ between machines.
        $"DOTNET_GCgen0size={Math.Min(MemoryBytes / 8, 32 << 20):x}",

        // Optimised code from the first call, as in a warm runner, where the runtime has no tiers.
        "DOTNET_TC_QuickJit=0",

        // Or endless recursion could become an endless loop, and get TLE.
        "DOTNET_TailCallOpt=0",
    ];

    public Task<ChildProcess> StartManagedAsync(TestFiles files) => !OperatingSystem.IsLinux()
        ? DotNet.StartAsync(DotNet.RunnerAssembly, [TestServer.Verb, .. files.Paths], RuntimeSettings)
        : LaunchAsync(
            Role.Runner,
            files,
            [DotNet.Program, DotNet.PathOf(DotNet.RunnerAssembly), TestServer.Verb],
            readable: [.. DotNet.RunnerFiles, "/proc/self"],
            executable: [DotNet.Program]);

    public Task<ChildProcess> StartNativeAsync(TestFiles files, NativeExecutable solution) =>
        LaunchAsync(
            Role.NativeHost,
            files,
            [solution.HostPath, solution.Path],
            readable: [],
            executable: [solution.HostPath, solution.Path]);

    private Task<ChildProcess> LaunchAsync(
        Role role, TestFiles files, string[] command, string[] readable, string[] executable) =>
        DotNet.LaunchAsync(new()
        {
            Role = role,
            Sandboxed = Sandbox.IsOn,
            MaxFileBytes = TestFiles.OutputLimitBytes + 1,

            // This counts reserved stacks too, so it is far above the limit.
            MaxDataBytes = (4 * MemoryBytes) + (4L << 30),
            StackBytes = role == Role.Runner ? OrdinaryStackBytes : StackBytes,
            SharedFiles = files.Paths,
            Readable = [.. SystemFiles.Libraries, .. readable],
            Executable = [.. SystemFiles.Loaders, .. executable],
            Writable = [SystemFiles.Null],
            Environment = role == Role.Runner ? [.. DotNet.Settings, .. RuntimeSettings]
                : Sandbox.IsOn ? ["SANDBOXED=1"]
                : [],
            Command =
            [
                .. command, .. files.Paths.Select((_, i) => $"/proc/self/fd/{Launcher.FirstSharedDescriptor + i}"),
            ],
        });
}
