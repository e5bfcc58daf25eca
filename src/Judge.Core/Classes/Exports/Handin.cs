using Judge.Core.Files.Trees;

namespace Judge.Core.Classes.Exports;

/// <summary>What an export has of one student, or of one team.</summary>
/// <param name="Name">As the export spells it.</param>
/// <param name="Id">The id that the export's system has for them.</param>
/// <param name="Items">Each under the path that the student gave it. That is empty for their own folder.</param>
internal sealed record Handin(string Name, string? Id, IReadOnlyList<(string Path, Item Item)> Items)
{
    public bool IsLate { get; init; }

    public string Label => Id is null || Id == Name ? Name : $"{Name} ({Id})";

    /// <summary>Adds more work of the same student. Its folder is named, to keep its files apart.</summary>
    public Handin With(Handin more) => this with
    {
        Items = [.. Items, .. more.Items.Select(each => each.Path == "" ? (each.Item.Name, each.Item) : each)],
        IsLate = IsLate || more.IsLate,
    };
}
