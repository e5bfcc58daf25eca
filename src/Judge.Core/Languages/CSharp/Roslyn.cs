using Judge.Core.Files;
using Judge.Core.Languages.Shared;
using Judge.Core.Processes;
using Judge.Runner.Sandbox;

namespace Judge.Core.Languages.CSharp;

/// <summary>What Judge.Compiler is, and within which bounds it runs.</summary>
internal static class Roslyn
{
    public const string Assembly = "Judge.Compiler.dll";

    private const long HeapLimitBytes = 1L << 30;

    /// <summary>Changes with all that its output depends on.</summary>
    public static string Version { get; } =
        $"{Sha256.Of(File.ReadAllBytes(DotNet.PathOf(Assembly)))} {typeof(Roslyn).Module.ModuleVersionId} "
        + $"{typeof(Sdk.IChecker).Module.ModuleVersionId} {typeof(Role).Module.ModuleVersionId} {Environment.Version}";

    public static string[] Settings =>
        [$"DOTNET_GCHeapHardLimit={HeapLimitBytes:x}", $"DOTNET_GCgen0size={32 << 20:x}"];

    public static Confinement Confine(bool isSandboxed, StartupProfile profile) => new()
    {
        Role = Role.DotNet,
        Sandboxed = isSandboxed,
        MaxFileBytes = 64 << 20,
        MaxDataBytes = 4 * HeapLimitBytes,
        StackBytes = RunnerLaunch.OrdinaryStackBytes,
        SharedFiles = [profile.Path],

        // Not the judge's whole folder, where an installed one has its task.
        Readable =
        [
            .. SystemFiles.Libraries, .. DotNet.RunnerFiles, DotNet.ReferencePack, "/proc/self",
            .. Directory.GetFiles(AppContext.BaseDirectory, "Judge.*"),
            .. Directory.GetFiles(AppContext.BaseDirectory, "Microsoft.CodeAnalysis*"),
        ],
        Executable = [.. SystemFiles.Loaders, DotNet.Program],
        Writable = [SystemFiles.Null],
        Environment = [.. DotNet.Settings, .. Settings],
        Command = [DotNet.Program, DotNet.PathOf(Assembly), $"/proc/self/fd/{Confiner.FirstSharedDescriptor}"],
    };
}
