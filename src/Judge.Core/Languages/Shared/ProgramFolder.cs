using Judge.Core.Files;

namespace Judge.Core.Languages.Shared;

/// <summary>
/// Holds programs where they can be executed, each in a folder that is named by the hash of its files.
/// </summary>
internal sealed class ProgramFolder(string root)
{
    private const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    /// <summary>Returns the program's folder.</summary>
    public async Task<string> InstallAsync(
        IReadOnlyList<(string Name, byte[] Content)> files, CancellationToken cancellation)
    {
        var folder =
            Path.Combine(root, Sha256.Of(files.SelectMany(file => new[] { file.Name, Sha256.Of(file.Content) })));
        foreach (var (name, content) in files)
        {
            var path = Path.Combine(folder, name);
            if (!IsInstalled(path, content))
            {
                // A sound file must never be replaced: a sandbox that is being set up has allowed it by its inode.
                using var held = await FolderLock.TakeAsync(root, onWait: () => { }, cancellation);
                if (!IsInstalled(path, content) && !OperatingSystem.IsWindows())
                {
                    AtomicFile.Write(path, content, durable: false);
                    File.SetUnixFileMode(path, Mode);
                }
            }
        }

        return folder;
    }

    private static bool IsInstalled(string path, byte[] content) =>
        new FileInfo(path) is { Exists: true, UnixFileMode: Mode } && File.ReadAllBytes(path).SequenceEqual(content);
}
