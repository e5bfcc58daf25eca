namespace Judge.Core.Files;

/// <summary>
/// The folder of all that can be made again, as one judge uses it. An entry is a file or a folder on one of the
/// shelves, and its time stamp tells when it was last used. See <see cref="CacheTrimmer"/> for how it is bounded.
/// </summary>
internal sealed class Cache(string root, long maxBytes) : IDisposable
{
    public const long UsualMaxBytes = 2L << 30;

    private const int BlockBytes = 4096;

    private readonly Lock gate = new();
    private readonly HashSet<string> held = [];
    private FileStream? claims;
    private long addedBytes;

    public string Root => root;

    public long MaxBytes => maxBytes;

    /// <summary>What a file of some length takes on a disk.</summary>
    public static long RoomFor(long bytes) => ((bytes / BlockBytes) + 1) * BlockBytes;

    /// <summary>The path of an entry, which may be missing. No judge drops it before this one has ended.</summary>
    public string Hold(Shelf shelf, string name)
    {
        var path = PathOf(shelf, name);
        lock (gate)
        {
            if (held.Add(path))
            {
                Try(() => Claim(Path.GetRelativePath(root, path)));
                Try(() => Directory.SetLastWriteTimeUtc(path, DateTime.UtcNow), onlyIf: Path.Exists(path));
            }
        }

        return path;
    }

    /// <summary>An entry that is read at once. Returns null if it is missing or damaged.</summary>
    public byte[]? TryRead(Shelf shelf, string name)
    {
        var path = PathOf(shelf, name);
        var content = SealedFile.TryRead(path);
        Try(() => File.SetLastWriteTimeUtc(path, DateTime.UtcNow), onlyIf: content is not null);
        return content;
    }

    /// <summary>On a full or read-only disk it does nothing, and the next judge makes the content again.</summary>
    public void TryWrite(Shelf shelf, string name, byte[] content)
    {
        Try(() => SealedFile.Write(PathOf(shelf, name), content));
        Count(content.Length);
    }

    /// <summary>Call it for each file that is put into a held entry.</summary>
    public void Count(long bytes) => Interlocked.Add(ref addedBytes, RoomFor(bytes));

    /// <summary>Call it instead where the sizes are not at hand.</summary>
    public void Recount() => Count(maxBytes);

    /// <summary>Restores the bound, as far as the entries that running judges hold allow.</summary>
    public void Trim()
    {
        if (Interlocked.Exchange(ref addedBytes, 0) is > 0 and var added)
        {
            Try(() => new CacheTrimmer(root, maxBytes).Trim(added));
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            Try(() => File.Delete(claims!.Name), onlyIf: claims is not null);
            claims?.Dispose();
            claims = null;
            held.Clear();
        }

        Trim();
    }

    // No verdict depends on the cache's upkeep.
    private static void Try(Action step, bool onlyIf = true)
    {
        try
        {
            if (onlyIf)
            {
                step();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
        }
    }

    private string PathOf(Shelf shelf, string name) => Path.Combine(root, shelf.Name, name);

    private void Claim(string entry)
    {
        var folder = Directory.CreateDirectory(Path.Combine(root, CacheTrimmer.ClaimsFolder)).FullName;
        using var turn = FolderLock.Take(root, FileShare.ReadWrite);
        claims ??= FolderLock.Share(Path.Combine(folder, Guid.NewGuid().ToString("N")));
        File.AppendAllText(claims.Name, entry + "\n");
    }
}
