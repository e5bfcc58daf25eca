using Judge.Core.Files;

namespace Judge.Core.Compiling.Native;

/// <summary>Holds programs where they can be executed, each under the hash of its bytes.</summary>
internal sealed class ProgramFolder(string folder)
{
    private const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    /// <summary>Returns the program's path.</summary>
    public async Task<string> InstallAsync(byte[] program, CancellationToken cancellation)
    {
        var file = Path.Combine(folder, Sha256.Of(program));
        if (!IsInstalled(file, program))
        {
            // A sound file must never be replaced: a sandbox that is being set up has allowed it by its inode.
            using var held = await FolderLock.TakeAsync(folder, onWait: () => { }, cancellation);
            if (!IsInstalled(file, program) && !OperatingSystem.IsWindows())
            {
                AtomicFile.Write(file, program, durable: false);
                File.SetUnixFileMode(file, Mode);
            }
        }

        return file;
    }

    private static bool IsInstalled(string file, byte[] program) =>
        new FileInfo(file) is { Exists: true, UnixFileMode: Mode } && File.ReadAllBytes(file).SequenceEqual(program);
}
