using System.Text;
using Judge.Core.Text;

namespace Judge.Core.Files.Trees;

/// <summary>Unpacks an archive into the cache, once for each content, so that many threads can read it.</summary>
internal static class UnpackedCopy
{
    private const long MaxBytes = 16L << 30;
    private const int MaxEntries = 200_000;
    private const int MaxDepth = 40;
    private const int MaxLinkBytes = 4096;

    /// <summary>Returns the folder. Its links are the archive's, so a reader must see where they go.</summary>
    public static string Of(string archive, Cache cache)
    {
        var file = (FileItem)Item.OnDisk(archive)!;
        try
        {
            var target = cache.Hold(Shelf.Unpacked, file.Length == 0 ? "empty" : Sha256.OfFile(archive));
            if (!Directory.Exists(target))
            {
                using var unpacker = new Unpacker(MaxBytes, MaxEntries);
                using var staging = new HeldFolder(Path.Combine(cache.Root, "staging"));
                Unpack([.. Walk(unpacker.Open(file, archive), "", archive, depth: 0)], staging.Path, archive);
                Directory.CreateDirectory(Path.GetDirectoryName(target)!);
                MoveUnlessThere(staging.Path, target);
                cache.Recount();
            }

            return target;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException($"{archive}: the archive cannot be unpacked. {error.Message}");
        }
    }

    private static IEnumerable<(string Path, FileItem File)> Walk(
        FolderItem folder, string prefix, string archive, int depth) => depth > MaxDepth
        ? throw new BadInputException($"{archive}: folders lie more than {MaxDepth} deep in it.")
        : folder.List().Where(item => item.Name is not ("__MACOSX" or ".git")).SelectMany(item =>
            item is FolderItem inner
                ? Walk(inner, $"{prefix}{item.Name}/", archive, depth + 1)
                : [(prefix + item.Name, (FileItem)item)]);

    private static void Unpack(List<(string Path, FileItem File)> files, string root, string archive)
    {
        var room = Math.Min(MaxBytes, new DriveInfo(root).AvailableFreeSpace);
        if (files.Sum(each => (decimal)each.File.Length) > room)
        {
            throw new BadInputException($"{archive}: unpacked, it takes more than {Quantity.Memory(room >> 10)}.");
        }

        // All folders come first, so that none can be a link, and no file is written through one.
        foreach (var (path, file) in files)
        {
            if (file.Obstacle is not null)
            {
                throw new BadInputException($"{archive}/{path}: {file.Obstacle}");
            }

            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(root, path))!);
        }

        foreach (var (path, file) in files)
        {
            var (target, shown) = (Path.Combine(root, path), $"{archive}/{path}");
            using Stream copy = file.IsLink ? new MemoryStream() : new FileStream(target, FileMode.CreateNew);
            file.CopyTo(
                shown,
                file is { IsLink: true, Length: > MaxLinkBytes }
                    ? throw new BadInputException($"{shown}: the link is damaged.")
                    : copy);
            if (copy is MemoryStream link)
            {
                File.CreateSymbolicLink(target, file.LinkTarget ?? Encoding.UTF8.GetString(link.ToArray()));
            }
        }
    }

    private static void MoveUnlessThere(string staging, string target)
    {
        try
        {
            Directory.Move(staging, target);
        }
        catch (IOException) when (Directory.Exists(target))
        {
            // Another judge was quicker.
        }
    }
}
