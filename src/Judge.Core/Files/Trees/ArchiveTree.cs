using Judge.Core.Text;

namespace Judge.Core.Files.Trees;

/// <summary>Turns an archive's flat list of paths into folders.</summary>
internal static class ArchiveTree
{
    /// <param name="name">The name of the whole.</param>
    /// <param name="entries">Each path with its file. A folder's path ends in a slash.</param>
    public static FolderItem Of(string name, IEnumerable<(string Path, FileItem File)> entries) =>
        Folder(name, [.. entries.Select(Split).Where(entry => entry.Steps.Length > 0)], depth: 0);

    private static Entry Split((string Path, FileItem File) entry)
    {
        // Some Windows tools write backslashes, and macOS writes an accent apart from its letter.
        var path = Accents.Compose(entry.Path.Replace('\\', '/'));
        var steps = Array.FindAll(path.Split('/'), step => step is not ("" or "."));
        var file = path.EndsWith('/') ? null : entry.File;
        var climb = Array.IndexOf(steps, "..");
        if (climb < 0)
        {
            return new(steps, file);
        }

        // It stays in the folder that it starts in, so that it cannot pass for another's.
        return new(
            [.. steps[..climb], $"({string.Join('/', steps[climb..])})"],
            new FileItem("", 0, () => Stream.Null) { Obstacle = "its path leads outside its folder." });
    }

    private static FolderItem Folder(string name, List<Entry> entries, int depth)
    {
        var items = new Lazy<List<Item>>(() =>
        [
            .. entries.Where(entry => entry.Steps.Length > depth)
                .GroupBy(entry => (Name: entry.Steps[depth], IsFile: entry.IsFileAt(depth)))
                .OrderBy(same => same.Key.Name, StringComparer.Ordinal)

                // Of two files with one path, the later replaces the earlier, as in unpacking.
                .Select(same => same.Key.IsFile
                    ? (Item)(same.Last().File! with { Name = same.Key.Name })
                    : Folder(same.Key.Name, [.. same], depth + 1)),
        ]);
        return new(name, () => items.Value);
    }

    private sealed record Entry(string[] Steps, FileItem? File)
    {
        public bool IsFileAt(int depth) => File is not null && Steps.Length == depth + 1;
    }
}
