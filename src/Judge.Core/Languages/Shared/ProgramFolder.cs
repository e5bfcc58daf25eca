using Judge.Core.Files;

namespace Judge.Core.Languages.Shared;

/// <summary>
/// Holds programs where they can be executed, each in a folder that is named by the hash of its files.
/// </summary>
internal sealed class ProgramFolder(Cache cache)
{
    private const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    public string this[string hash] => cache.Hold(Shelf.Programs, hash);

    /// <summary>Copies files from a folder, and returns their hash.</summary>
    public async Task<string> InstallAsync(string from, string[] files, CancellationToken cancellation)
    {
        var hashes = Array.ConvertAll(files, name => Sha256.OfFile(Path.Combine(from, name)));
        var hash = Sha256.Of([.. files, .. hashes]);
        using var held = await FolderLock.TakeAsync(
            Path.GetDirectoryName(this[hash])!, onWait: () => { }, cancellation);
        foreach (var (name, wanted) in files.Zip(hashes))
        {
            // A sound file must never be replaced: a sandbox that is being set up has allowed it by its inode.
            var path = Path.Combine(this[hash], name);
            if (HashOf(path) != wanted && !OperatingSystem.IsWindows())
            {
                using var source = File.OpenRead(Path.Combine(from, name));
                AtomicFile.Write(path, source.CopyTo, durable: false);
                File.SetUnixFileMode(path, Mode);
                cache.Count(source.Length + Cache.RoomFor(0));
            }
        }

        return hash;
    }

    public bool IsWhole(string hash, string[] files) =>
        hash == Sha256.Of([.. files, .. files.Select(name => HashOf(Path.Combine(this[hash], name)))]);

    private static string HashOf(string path) =>
        new FileInfo(path) is { Exists: true, UnixFileMode: Mode } ? Sha256.OfFile(path) : "";
}
