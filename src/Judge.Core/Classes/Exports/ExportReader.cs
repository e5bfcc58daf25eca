using Judge.Core.Files;
using Judge.Core.Files.Trees;
using Judge.Core.Languages;
using Judge.Core.Text;

namespace Judge.Core.Classes.Exports;

/// <summary>
/// Tells how an export is laid out, and whose each of its files is. Those can be read until this is disposed.
/// </summary>
/// <param name="languages">Tell sources from other files.</param>
/// <param name="ownFiles">The full paths that the call reads or writes itself, which are no student's.</param>
/// <param name="listener">Hears of each file that is passed over.</param>
internal sealed class ExportReader(LanguageChoice languages, IReadOnlySet<string> ownFiles, IListener listener)
    : IDisposable
{
    private const int MaxWrappers = 8;
    private const string ClassroomEnding = "-submissions";

    private readonly Unpacker unpacker = new(maxBytes: 16L << 30, maxEntries: 1_000_000);
    private readonly Dictionary<Item, List<Item>> listings = new(ReferenceEqualityComparer.Instance);

    public Export Read(string path)
    {
        var root = (path.Length > 0 ? Item.OnDisk(path) : null) switch
        {
            null => throw new BadInputException($"{path}: there is no such file or folder."),
            FolderItem folder => folder,
            FileItem when languages.ByExtension(path) is not null => throw new BadInputException(
                $"{path}: this is one solution, and `grade` takes a class's zip or folder. Use `run`."),
            var file => unpacker.Open((FileItem)file, path),
        };
        var export = Read(root with { IsLink = false }, depth: 0);
        return export.Handins.Count > 0 ? export : throw new BadInputException($"{path}: nobody's work is in it.");
    }

    public void Dispose() => unpacker.Dispose();

    private static bool Holds(Item item) => !item.IsLink && (item is FolderItem || Unpacker.IsArchive(item));

    // Other people's files have numbers in their names too, such as dates.
    private static bool IsCanvas(List<Item> items)
    {
        var names = items.Select(item => ExportedName.OfCanvas(item.Name)).OfType<ExportedName>().ToList();
        var users = names.GroupBy(name => name.Id).ToList();
        return names.Count > 0 && 2 * names.Count >= items.Count
            && 4 * users.Count(user => user.DistinctBy(name => name.Student).Count() > 1) < users.Count
            && names.Where(name => name.Attachment is not null).GroupBy(name => name.Attachment)
                .All(same => same.DistinctBy(name => name.Id).Count() == 1);
    }

    private static Platform PlatformOf(List<Item> items) =>
        items.Exists(item => ExportedName.OfMoodle(item.Name) is not null) ? Platform.Moodle
        : IsCanvas(items) ? Platform.Canvas
        : Platform.None;

    private static bool IsTeachers(Item item) =>
        item is FileItem
        && (item.Name.StartsWith("README", StringComparison.OrdinalIgnoreCase)
            || Language.HasExtension(item.Name, [".csv", ".tsv", ".xlsx", ".ods"]));

    private static bool MarksProject(Item item) =>
        item.Name is "src" or "pom.xml" or "Makefile" or "CMakeLists.txt"
        || Language.HasExtension(item.Name, [".sln", ".slnx", ".csproj", ".vcxproj", ".gradle", ".iml"]);

    private Export Read(Item holder, int depth)
    {
        var all = List(holder);
        var items = all.FindAll(item => !IsTeachers(item));
        if (PlatformOf(all) is not Platform.None and var platform)
        {
            return ReadNamed(all, platform);
        }

        if (items is [var only] && Holds(only) && depth < MaxWrappers && !IsClassroom(holder, items)
            && !IsOneStudent(only))
        {
            return Read(only, depth + 1);
        }

        // Several downloads side by side, such as the first and that of late work.
        var holders = items.FindAll(Holds);
        if (holders.Count > 0 && PlatformWithin(holders[0]) is not Platform.None and var within
            && holders.TrueForAll(each => PlatformWithin(each) == within))
        {
            return ReadNamed(all, within);
        }

        PassOver(all.Except(items));
        return IsClassroom(holder, items)
            ? ReadClassroom(holder, items)
            : new(
                items.TrueForAll(Holds) ? "a folder per student"
                : items.Exists(Holds) ? "a folder or a file per student"
                : "a file per student",
                Platform.None,
                [.. ByStem(items)]);
    }

    /// <summary><c>gh classroom clone</c> writes <c>SLUG-submissions/SLUG-USER</c>.</summary>
    private bool IsClassroom(Item holder, List<Item> items) =>
        StemOf(holder) is var name && name.EndsWith(ClassroomEnding, StringComparison.Ordinal)
        && items.Exists(item => item is FolderItem && item.Name != name
            && item.Name.StartsWith(name[..^(ClassroomEnding.Length - 1)], StringComparison.Ordinal));

    private Export ReadClassroom(Item holder, List<Item> items)
    {
        var prefix = StemOf(holder)[..^(ClassroomEnding.Length - 1)];
        return new("GitHub Classroom", Platform.None, [.. ByStem(items).Select(handin =>
            handin.Name.Length > prefix.Length && handin.Name.StartsWith(prefix, StringComparison.Ordinal)
                ? handin with { Name = handin.Name[prefix.Length..] }
                : handin)]);
    }

    private Export ReadNamed(List<Item> items, Platform platform)
    {
        List<(ExportedName Name, string Path, Item Item)> named = [];
        List<Item> strays = [];
        Gather(items, "");

        // What a teacher has added by hand, such as work that came by mail, gets a row too.
        var added = strays.FindAll(item => !IsTeachers(item) && (Holds(item) || SourceStem(item.Name) is not null));
        PassOver(strays.Except(added));

        // In Moodle, a team's id may be a student's too.
        var handins = named.GroupBy(found => (found.Name.Id, platform == Platform.Moodle ? found.Name.Student : ""))
            .Select(same => new Handin(
                same.First().Name.Student, same.Key.Id, [.. same.Select(found => (found.Path, found.Item))])
            {
                IsLate = same.Any(found => found.Name.IsLate),
            });
        return new($"{platform}", platform, [.. handins, .. ByStem(added)]);

        void Gather(List<Item> level, string prefix)
        {
            foreach (var item in level)
            {
                var text = Accents.Compose(item.Name);
                var name = platform == Platform.Moodle ? ExportedName.OfMoodle(text) : ExportedName.OfCanvas(text);
                if (name is not null)
                {
                    named.Add((name, (prefix + name.File).TrimEnd('/'), item));
                }
                else if (prefix.Count('/') < MaxWrappers && Holds(item) && PlatformWithin(item) == platform)
                {
                    Gather(List(item), $"{prefix}{item.Name}/");
                }
                else
                {
                    strays.Add(item);
                }
            }
        }
    }

    private IEnumerable<Handin> ByStem(List<Item> items) => items
        .GroupBy(item => Accents.Compose(StemOf(item)))
        .Select(same => new Handin(
            same.Key,
            null,
            [.. same.Select(item => (item is FolderItem && same.Count() == 1 ? "" : item.Name, item))]));

    private string StemOf(Item item) =>
        item is FolderItem ? item.Name : SourceStem(item.Name) ?? Unpacker.Stem(item.Name);

    private string? SourceStem(string name) =>
        SavedName.WithoutTxt(name) is var plain && languages.ByExtension(plain) is not null
            ? Path.GetFileNameWithoutExtension(plain)
            : null;

    /// <summary>Tells a class of one from a folder around a class.</summary>
    private bool IsOneStudent(Item holder) =>
        List(holder) is var items && PlatformOf(items) == Platform.None && !IsClassroom(holder, items)
        && (items.Exists(MarksProject)
            || (items.FindAll(item => !IsTeachers(item)) is [var only] && SourceStem(only.Name) is not null));

    private Platform PlatformWithin(Item holder)
    {
        try
        {
            return PlatformOf(List(holder));
        }
        catch (BadInputException)
        {
            // It is taken for a student's then, whose note will say what is wrong with it.
            return Platform.None;
        }
    }

    private List<Item> List(Item holder)
    {
        if (!listings.TryGetValue(holder, out var items))
        {
            var folder = holder as FolderItem ?? unpacker.Open((FileItem)holder, holder.Name);
            listings[holder] = items =
                [.. folder.List().Where(item => !item.IsLitter && !ownFiles.Contains(item.DiskPath ?? ""))];
        }

        return items;
    }

    private void PassOver(IEnumerable<Item> items)
    {
        foreach (var item in items)
        {
            var cause = (item as FileItem)?.Obstacle ?? "it is no student's work.";
            listener.Warn($"{DisplayPath.Of(item.DiskPath ?? item.Name)} was passed over: {cause}");
        }
    }
}
