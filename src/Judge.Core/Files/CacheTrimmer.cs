using System.Globalization;
using System.IO.Enumeration;
using System.Text;

namespace Judge.Core.Files;

/// <summary>
/// Keeps the <see cref="Cache"/> within its bound, by dropping what was used least recently. Each running judge lists
/// the entries that it holds in a file that it keeps locked. It adds to that under the cache's shared lock, and entries
/// are moved away under the exclusive one, so an entry is either spared or gone whole before a judge looks for it.
/// </summary>
internal sealed class CacheTrimmer(string root, long maxBytes)
{
    public const string ClaimsFolder = "claims";

    // A judge that was killed has not added to the tally.
    private static readonly TimeSpan TallyLife = TimeSpan.FromDays(1);

    private string TallyFile => Path.Combine(root, ".tally");

    /// <summary>Measuring takes long, so it is done only when a running tally says that the bound is passed.</summary>
    public void Trim(long addedBytes)
    {
        if (TryAddToTally(addedBytes))
        {
            return;
        }

        var entries = Shelf.All.SelectMany(List).OrderBy(entry => entry.Used).ToList();
        var total = entries.Sum(entry => entry.Bytes);
        using var bin = new HeldFolder(Path.Combine(root, "staging"));
        using var turn = FolderLock.Take(root, FileShare.None);
        var claims = Directory.CreateDirectory(Path.Combine(root, ClaimsFolder)).GetFiles();
        var claimed = claims.SelectMany(file => ReadClaim(file.FullName)).ToHashSet();

        // Somewhat more than needed, so that the next judges need not measure.
        var wanted = total > maxBytes ? maxBytes / 10 * 9 : total;
        foreach (var (index, (path, _, bytes)) in entries.Index())
        {
            if (total > wanted && !claimed.Contains(Path.GetRelativePath(root, path)) && Path.Exists(path))
            {
                Directory.Move(path, Path.Combine(bin.Path, $"{index}"));
                total -= bytes;
            }
        }

        WriteTally(total, DateTime.UtcNow.Ticks);
    }

    private static long Measure(FileSystemInfo entry)
    {
        try
        {
            // An archive's links may lead anywhere.
            return entry is FileInfo file ? Cache.RoomFor(file.Length) : new FileSystemEnumerable<long>(
                entry.FullName,
                (ref item) => Cache.RoomFor(item.IsDirectory || IsLink(item.Attributes) ? 0 : item.Length),
                new() { RecurseSubdirectories = true, AttributesToSkip = 0 })
            {
                ShouldRecursePredicate = (ref item) => !IsLink(item.Attributes),
            }.Sum() + Cache.RoomFor(0);
        }
        catch (IOException)
        {
            // Another judge has dropped it.
            return 0;
        }
    }

    private static bool IsLink(FileAttributes attributes) => attributes.HasFlag(FileAttributes.ReparsePoint);

    private static string[] ReadClaim(string path)
    {
        try
        {
            // This succeeds only if its judge has died.
            new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
            File.Delete(path);
            return [];
        }
        catch (IOException)
        {
            try
            {
                using var file = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
                using var reader = new StreamReader(file);
                return reader.ReadToEnd().Split('\n');
            }
            catch (FileNotFoundException)
            {
                return [];
            }
        }
    }

    // A hidden file is a lock, or is being written, unless a killed judge has left it long ago.
    private IEnumerable<(string Path, DateTime Used, long Bytes)> List(Shelf shelf) =>
        from entry in new DirectoryInfo(Path.Combine(root, shelf.Name)) is { Exists: true } folder
            ? folder.GetFileSystemInfos()
            : []
        where entry.Name[0] != '.'
            || (entry.Name != FolderLock.Name && DateTime.UtcNow - entry.LastWriteTimeUtc > TallyLife)
        select (entry.FullName, entry.LastWriteTimeUtc, Measure(entry));

    private bool TryAddToTally(long addedBytes)
    {
        using var turn = FolderLock.Take(root, FileShare.None);
        if (SealedFile.TryRead(TallyFile) is not { } tally)
        {
            return false;
        }

        var fields = Array.ConvertAll(
            Encoding.ASCII.GetString(tally).Split(' '), field => long.Parse(field, CultureInfo.InvariantCulture));
        var (total, measuredAt) = (fields[0] + addedBytes, fields[1]);
        WriteTally(total, measuredAt);
        return total <= maxBytes && Math.Abs(DateTime.UtcNow.Ticks - measuredAt) < TallyLife.Ticks;
    }

    private void WriteTally(long bytes, long measuredAt) =>
        SealedFile.Write(TallyFile, Encoding.ASCII.GetBytes($"{bytes} {measuredAt}"));
}
