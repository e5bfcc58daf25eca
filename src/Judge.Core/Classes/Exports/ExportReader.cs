using System.Text.RegularExpressions;
using Judge.Core.Files;
using Judge.Core.Files.Trees;
using Judge.Core.Languages;
using Judge.Core.Text;
using static Judge.Core.Classes.Exports.Listings;

namespace Judge.Core.Classes.Exports;

/// <summary>
/// Tells how an export is laid out, and whose each of its files is. Those can be read until this is disposed.
/// </summary>
/// <param name="languages">Tell sources from other files.</param>
/// <param name="ownFiles">The full paths that the call reads or writes itself, which are no student's.</param>
/// <param name="listener">Hears of each file that is passed over.</param>
internal sealed partial class ExportReader(LanguageChoice languages, IReadOnlySet<string> ownFiles, IListener listener)
    : IDisposable
{
    private const int MaxWrappers = 8;
    private const string ClassroomEnding = "-submissions";

    private readonly Listings listings = new(ownFiles);

    /// <summary>Whether a roster has a student of some name. That tells a student's folder from a section's.</summary>
    public Func<string, bool> IsStudent { get; init; } = _ => false;

    public Export Read(string path)
    {
        var root = (path.Length > 0 ? Item.OnDisk(path) : null) switch
        {
            null => throw new BadInputException($"{path}: there is no such file or folder."),
            FileItem when languages.ByExtension(path) is not null => throw new BadInputException(
                $"{path}: this is one solution, and `grade` takes a class's zip or folder. Use `run`."),
            var found => found,
        };
        var export = Read(root, listings.Of(root, path), depth: 0);
        return export.Handins.Count > 0 ? export : throw new BadInputException($"{path}: nobody's work is in it.");
    }

    public void Dispose() => listings.Dispose();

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
        && (item.Name is "Makefile" || item.Name.StartsWith("README", StringComparison.OrdinalIgnoreCase)
            || Language.HasExtension(item.Name, [".csv", ".tsv", ".xlsx", ".ods"]));

    /// <summary>Adds each piece of work to the one student of its name, or else as a new student's.</summary>
    private static List<Handin> Join(List<Handin> handins, IEnumerable<Handin> added)
    {
        foreach (var more in added)
        {
            if (handins.FindAll(handin => Accents.Key(handin.Name) == Accents.Key(more.Name)) is [var only])
            {
                handins[handins.IndexOf(only)] = only.With(more);
            }
            else
            {
                handins.Add(more);
            }
        }

        return handins;
    }

    private static bool MarksProject(Item item) =>
        item.Name is "src" or "pom.xml"
        || Language.HasExtension(item.Name, [".sln", ".slnx", ".csproj", ".vcxproj", ".gradle", ".iml"]);

    [GeneratedRegex(@"\A(?:late|(?:section|period|class)[ _-]+\w{1,4})\z", RegexOptions.IgnoreCase)]
    private static partial Regex SectionName();

    private Export Read(Item holder, List<Item> all, int depth)
    {
        var items = all.FindAll(item => !IsTeachers(item));
        if (PlatformOf(all) is not Platform.None and var platform)
        {
            return ReadNamed(all, platform);
        }

        if (items is [var only] && Holds(only) && depth < MaxWrappers && !IsClassroom(holder, items)
            && !IsOneStudent(only))
        {
            PassOver(all.Except(items));
            return Read(only, listings.Of(only), depth + 1);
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
            : ReadPlain(items);
    }

    private Export ReadPlain(List<Item> items)
    {
        var sections = items.FindAll(item => Holds(item) && !IsStudent(StemOf(item))
            && (SectionName().IsMatch(StemOf(item))
                || (item is FolderItem && listings.Peek(item).Exists(inner => IsStudent(StemOf(inner))))));
        List<Handin> handins = [.. ByStem([.. items.Except(sections)])];
        foreach (var section in sections)
        {
            var (within, isLate) = (listings.Of(section), Accents.Key(StemOf(section)) == "late");
            PassOver(within.Where(IsTeachers));
            var found = ByStem(within.FindAll(item => !IsTeachers(item)));

            // Two sections may each have an Ann.
            handins = isLate
                ? Join(handins, found.Select(handin => handin with
                {
                    Items = [.. handin.Items.Select(each => ($"{section.Name}/{each.Item.Name}", each.Item))],
                    IsLate = true,
                }))
                : [.. handins, .. found];
        }

        var holds = handins.SelectMany(handin => handin.Items).Select(each => Holds(each.Item)).Distinct().ToList();
        var unit = holds switch { [true] => "a folder", [false] => "a file", _ => "a folder or a file" };
        return new($"{unit} per student", Platform.None, handins) { IsGuessed = true };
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
        return new($"{platform}", platform, Join([.. handins], ByStem(added)));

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
                    Gather(listings.Of(item), $"{prefix}{item.Name}/");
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
        listings.Of(holder) is var items && PlatformOf(items) == Platform.None && !IsClassroom(holder, items)
        && (IsStudent(StemOf(holder)) || items.Exists(MarksProject)
            || (items.FindAll(item => !IsTeachers(item)) is [var only] && SourceStem(only.Name) is not null));

    private Platform PlatformWithin(Item item) => PlatformOf(listings.Peek(item));

    private void PassOver(IEnumerable<Item> items)
    {
        foreach (var item in items)
        {
            var cause = (item as FileItem)?.Obstacle ?? "it is no student's work.";
            listener.Warn($"{DisplayPath.Of(item.DiskPath ?? item.Name)} was passed over: {cause}");
        }
    }
}
