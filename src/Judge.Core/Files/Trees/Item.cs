namespace Judge.Core.Files.Trees;

/// <summary>A file or a folder, on disk or in an archive. Nothing is read before it is asked for.</summary>
/// <param name="Name">Its own name, with no folder before it.</param>
internal abstract record Item(string Name)
{
    /// <summary>Whether it is a symbolic link, which may lead anywhere.</summary>
    public bool IsLink { get; init; }

    /// <summary>Its full path, if it is on disk.</summary>
    public string? DiskPath { get; init; }

    /// <summary>Whether a system or an archiver left it there, and no person.</summary>
    public bool IsLitter =>
        Name.StartsWith('.') || Name.StartsWith("~$", StringComparison.Ordinal)
        || Name is "__MACOSX" or "Thumbs.db" or "desktop.ini";

    /// <summary>What is at a path; null if nothing is.</summary>
    public static Item? OnDisk(string path) =>
        Directory.Exists(path) ? Of(new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))))
        : File.Exists(path) ? Of(new FileInfo(path))
        : null;

    private static Item Of(FileSystemInfo info)
    {
        var isLink = info.LinkTarget is not null;
        Item item = info is DirectoryInfo folder
            ? new FolderItem(info.Name, () => List(folder))
            : new FileItem(info.Name, LengthOf(info, isLink), () => File.OpenRead(info.FullName));
        return item with { IsLink = isLink, DiskPath = info.FullName };
    }

    private static long LengthOf(FileSystemInfo info, bool isLink)
    {
        try
        {
            var file = isLink ? info.ResolveLinkTarget(returnFinalTarget: true) : info;
            return file is FileInfo { Exists: true, Length: var length } ? length : 0;
        }
        catch (IOException)
        {
            // A circle of links.
            return 0;
        }
    }

    private static List<Item> List(DirectoryInfo folder)
    {
        try
        {
            return [.. folder.EnumerateFileSystemInfos().Select(Of).OrderBy(item => item.Name, StringComparer.Ordinal)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                $"{DisplayPath.Of(folder.FullName)}: a folder cannot be read. {error.Message}");
        }
    }
}
