using Judge.Core.Files.Trees;

namespace Judge.Core.Classes.Exports;

/// <summary>Looks into an export's own folders and archives, once each. Disposing it closes them.</summary>
/// <param name="ownFiles">The full paths that the call reads or writes itself, which are no student's.</param>
internal sealed class Listings(IReadOnlySet<string> ownFiles) : IDisposable
{
    private readonly Unpacker unpacker = new(maxBytes: 16L << 30, maxEntries: 1_000_000);
    private readonly Dictionary<Item, List<Item>> known = new(ReferenceEqualityComparer.Instance);

    public static bool Holds(Item item) => !item.IsLink && (item is FolderItem || Unpacker.IsArchive(item));

    /// <param name="holder">A folder or an archive.</param>
    /// <param name="path">What a refusal calls it, if not by its name.</param>
    public List<Item> Of(Item holder, string? path = null)
    {
        if (!known.TryGetValue(holder, out var items))
        {
            var folder = holder as FolderItem ?? unpacker.Open((FileItem)holder, path ?? holder.Name);
            known[holder] = items =
                [.. folder.List().Where(item => !item.IsLitter && !ownFiles.Contains(item.DiskPath ?? ""))];
        }

        return items;
    }

    /// <summary>Nothing, for what cannot be opened. That is taken for a student's, whose note will say why.</summary>
    public List<Item> Peek(Item item)
    {
        try
        {
            return Holds(item) ? Of(item) : [];
        }
        catch (BadInputException)
        {
            return [];
        }
    }

    public void Dispose() => unpacker.Dispose();
}
