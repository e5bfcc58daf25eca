using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using Judge.Core.Text;

namespace Judge.Core.Files.Trees;

/// <summary>
/// Opens zip and tar archives as folders, within one allowance for them all. No name in an archive ever becomes a path
/// on disk. Their items can be read until this is disposed, by one thread at a time.
/// </summary>
/// <param name="maxBytes">What may be unpacked in order to open archives within archives.</param>
/// <param name="maxEntries">How many files and folders they may list.</param>
internal sealed class Unpacker(long maxBytes, int maxEntries) : IDisposable
{
    private const int InMemoryBytes = 4 << 20;

    // A zip's directory is read whole before its entries can be counted. This is room for each with a long name.
    private const int BytesPerEntry = 320;

    private static readonly string[] Endings = [".tar.gz", ".tgz", ".tar", ".zip", ".kpp"];
    private static readonly string[] OtherEndings = [".rar", ".7z", ".xz", ".bz2", ".zst"];

    private readonly Stack<IDisposable> open = [];
    private long bytes;
    private int entries;

    /// <summary>With room for a project that was zipped with all its build output and packages.</summary>
    public static Unpacker OfOnePerson() => new(maxBytes: 1 << 30, maxEntries: 100_000);

    public static bool IsArchive(Item item) => item is FileItem && IsArchiveName(item.Name);

    public static bool IsArchiveName(string name) =>
        (EndingOf(name, Endings) ?? EndingOf(name, OtherEndings)) is not null;

    /// <summary>A name without an archive's ending, which may have two parts.</summary>
    public static string Stem(string name) =>
        EndingOf(name, Endings) is { } ending ? name[..^ending.Length] : Path.GetFileNameWithoutExtension(name);

    /// <param name="file">The archive. Its content tells its format.</param>
    /// <param name="path">What a refusal calls it.</param>
    public FolderItem Open(FileItem file, string path)
    {
        try
        {
            var stream = file is { DiskPath: not null, Length: > 0 }
                ? Keep(file.Open())
                : Spill(path, file.Length, copy => file.CopyTo(path, copy));
            return ArchiveTree.Of(Stem(file.Name), Peek(stream) switch
            {
                [] => throw new BadInputException($"{path}: the archive is an empty file."),
                [0x1F, 0x8B, ..] => ListTar(Gunzip(stream, path), path),
                var start when start.AsSpan().IndexOf("ustar"u8) == 257 => ListTar(stream, path),
                [(byte)'R', (byte)'a', (byte)'r', (byte)'!', ..] or [(byte)'7', (byte)'z', ..] => throw Foreign(path),
                not [(byte)'P', (byte)'K', ..] when EndingOf(file.Name, OtherEndings) is not null =>
                    throw Foreign(path),
                _ => ListZip(stream, path),
            });
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException or ArgumentException
            or FormatException or OverflowException or NotSupportedException or InvalidOperationException)
        {
            throw new BadInputException($"{path}: the archive is damaged, or cut short.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{path}: the archive cannot be read. {error.Message}");
        }
    }

    public void Dispose()
    {
        while (open.TryPop(out var last))
        {
            last.Dispose();
        }
    }

    private static string? EndingOf(string name, string[] endings) =>
        Array.Find(endings, ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    private static BadInputException Foreign(string path) =>
        new($"{path}: only zip and tar.gz archives are opened. Unpack this one, or pack it as a zip.");

    private static byte[] Peek(Stream stream)
    {
        var start = new byte[512];
        var count = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return start[..count];
    }

    private static FileItem ItemOf(ZipArchiveEntry entry)
    {
        const int FileType = 0xF000, Link = 0xA000;
        return new FileItem("", entry.Length, entry.Open)
        {
            Crc = entry.Crc32,
            IsLink = ((entry.ExternalAttributes >> 16) & FileType) == Link,
            Obstacle = entry.IsEncrypted ? "the file is locked with a password."
                : entry.Length < 0 ? "the file is damaged."
                : null,
        };
    }

    private static FileItem ItemOf(TarEntry entry) =>
        new FileItem("", entry.Length, () =>
        {
            entry.DataStream?.Position = 0;
            return new MeteredStream(entry.DataStream ?? Stream.Null, new("")) { Allowance = long.MaxValue };
        })
        {
            IsLink = entry.EntryType is TarEntryType.SymbolicLink or TarEntryType.HardLink,

            // A hard link names its target from the top of the archive.
            LinkTarget = entry.EntryType != TarEntryType.HardLink
                ? entry.LinkName
                : Path.GetRelativePath(Path.GetDirectoryName("/" + entry.Name)!, "/" + entry.LinkName),
        };

    private BadInputException TooLarge(string path) =>
        new($"{path}: the archive is larger than the limit of {Quantity.Memory(maxBytes >> 10)}.");

    private BadInputException TooMany(string path) =>
        new($"{path}: the archive holds more than the limit of {maxEntries} files.");

    private T Keep<T>(T resource)
        where T : IDisposable
    {
        open.Push(resource);
        return resource;
    }

    /// <summary>Makes a copy that can be read in any order.</summary>
    private Stream Spill(string path, long? length, Action<Stream> write)
    {
        if (length > maxBytes - bytes)
        {
            throw TooLarge(path);
        }

        var copy = Keep<Stream>(bytes + length <= InMemoryBytes ? new MemoryStream() : new FileStream(
            Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16,
            FileOptions.DeleteOnClose));
        try
        {
            write(copy);
        }
        finally
        {
            bytes += copy.Length;
        }

        copy.Position = 0;
        return copy;
    }

    private Stream Gunzip(Stream stream, string path)
    {
        using var unzipped = new GZipStream(stream, CompressionMode.Decompress, leaveOpen: true);
        using var metered = new MeteredStream(unzipped, TooLarge(path)) { Allowance = maxBytes - bytes };
        return Spill(path, null, metered.CopyTo);
    }

    private List<(string, FileItem)> ListTar(Stream stream, string path)
    {
        var metered = Keep(Meter(stream, path, bytesPerEntry: 2048));
        var (reader, listed) = (Keep(new TarReader(metered, leaveOpen: true)), new List<(string, FileItem)>());
        while (reader.GetNextEntry() is { } entry)
        {
            var name = entry.EntryType == TarEntryType.Directory ? entry.Name + "/" : entry.Name;
            if (entry.EntryType != TarEntryType.GlobalExtendedAttributes)
            {
                listed.Add(++entries > maxEntries ? throw TooMany(path) : (name, ItemOf(entry)));
            }
        }

        metered.Allowance = long.MaxValue;
        return listed;
    }

    private List<(string, FileItem)> ListZip(Stream stream, string path)
    {
        var listed = List(Encoding.Latin1);
        if ((entries += listed.Count) > maxEntries)
        {
            throw TooMany(path);
        }

        var names = ZipNames.Decode(
            [.. listed.Select(entry => entry.FullName)], other => [.. List(other).Select(entry => entry.FullName)]);
        return [.. names.Zip(listed.Select(ItemOf))];

        IReadOnlyList<ZipArchiveEntry> List(Encoding encoding)
        {
            var metered = Keep(Meter(stream, path, BytesPerEntry));
            var all = Keep(new ZipArchive(metered, ZipArchiveMode.Read, leaveOpen: true, encoding)).Entries;
            metered.Allowance = long.MaxValue;
            return all;
        }
    }

    private MeteredStream Meter(Stream stream, string path, long bytesPerEntry) =>
        new(stream, TooMany(path)) { Allowance = maxEntries * bytesPerEntry };
}
