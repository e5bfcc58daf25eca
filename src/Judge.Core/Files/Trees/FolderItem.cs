namespace Judge.Core.Files.Trees;

/// <param name="Name">Its own name.</param>
/// <param name="List">Gives what it holds, by name, or throws a <see cref="BadInputException"/>.</param>
internal sealed record FolderItem(string Name, Func<IReadOnlyList<Item>> List) : Item(Name);
