using Judge.Core.Files.Yaml;
using Judge.Core.Records;
using Judge.Core.Tasks.Scoring;
using Judge.Core.Tasks.Stored;
using Judge.Core.Text;

namespace Judge.Core.Tasks.Kattis;

/// <summary>
/// Gathers a package's tests while a version's reader walks <c>data/</c>. The samples are subtask 0. The groups in
/// <c>secret</c> are the next ones in a scoring task, and otherwise all of <c>secret</c> is subtask 1.
/// </summary>
internal sealed class TestData(TaskTree tree)
{
    public const string Sample = "sample";
    public const string Secret = "secret";
    public const decimal PassPoints = 100;
    private const int MaxLinkText = 300;

    public List<StoredTest> Tests { get; } = [];

    /// <summary>Each test's name in the package, such as secret/group1/01.</summary>
    public Dictionary<Place, string> FullNames { get; } = [];

    /// <summary>What the input validators are told with each test.</summary>
    public Dictionary<Place, YamlValue?> ValidatorArguments { get; } = [];

    /// <summary>Files that look like a part of a test, and are none.</summary>
    public List<string> Unused { get; } = [];

    public static string PathOf(string name) => TaskTree.Join("data", name).TrimEnd('/');

    public static List<Subtask> SubtasksOf(Group root) =>
    [
        .. from each in root.Groups
           where each.Subtask is not null
           select new Subtask(each.Subtask!.Value, each.Counts ? Points.Round(each.BestScore() ?? 0) : 0, Title(each)),
    ];

    /// <summary>The tests and folders in a group, by their names in the package, in the format's order.</summary>
    public List<(string Name, bool IsFolder)> List(string group)
    {
        tree.RequireShallow(PathOf(group));
        var all = tree.List(PathOf(group));
        var seen = all.FindAll(entry => PackagePrograms.IsSeen(entry.Name));
        var inputs = seen.Where(entry => !entry.IsFolder && HasEnding(entry, ".in"))
            .Select(entry => entry.Name[..^3])
            .ToHashSet();
        Unused.AddRange(all.Except(seen).Where(entry => entry.IsFolder || HasEnding(entry, ".in"))
            .Concat(seen.Where(entry => HasEnding(entry, ".ans") && !inputs.Contains(entry.Name[..^4])))
            .Concat(seen.Where(entry => Path.GetExtension(entry.Name) is ".IN" or ".In"))
            .Select(entry => entry.Path)
            .Except(Unused)
            .ToList());
        if (seen.Find(entry => entry.IsFolder && HasEnding(entry, ".files")) is { } files)
        {
            throw tree.Error(files.Path, "files that a solution opens are not supported, only the standard input.");
        }

        foreach (var entry in seen.Where(entry => !entry.IsFolder))
        {
            // A link that is broken, or that git left as a file, may stand for a whole group.
            tree.Resolve(entry.Path);
            if (Path.GetExtension(entry.Name) is not (".in" or ".ans") && TargetOf(entry.Path) is { } target
                && tree.HasFolder(target))
            {
                throw tree.Error(entry.Path, "this file stands for a link to a folder. Put a copy of that here.");
            }
        }

        return
        [
            .. inputs.Select(name => (Name: name, IsFolder: false))
                .Concat(seen.Where(entry => entry.IsFolder).Select(entry => (entry.Name, IsFolder: true)))
                .OrderBy(item => item.Name, StringComparer.Ordinal)
                .Select(item => (TaskTree.Join(group, item.Name), item.IsFolder)),
        ];

        static bool HasEnding(TaskTree.Entry entry, string ending) =>
            entry.Name.EndsWith(ending, StringComparison.Ordinal);
    }

    /// <summary>The tests in a folder, and in all below it.</summary>
    public IEnumerable<string> Under(string group) =>
        List(group).SelectMany(item => item.IsFolder ? Under(item.Name) : [item.Name]).Order(StringComparer.Ordinal);

    /// <param name="name">The test's name in the package.</param>
    /// <param name="subtask">Its subtask's id, and that group's name.</param>
    /// <param name="checkerArguments">What the output validator is told.</param>
    /// <param name="validatorArguments">What the input validators are told.</param>
    public Place Add(
        string name, (int Id, string Name) subtask, IReadOnlyList<string> checkerArguments,
        YamlValue? validatorArguments)
    {
        var (place, path) = (new Place(subtask.Id, name[(subtask.Name.Length + 1)..]), PathOf(name));
        if (!tree.HasFile(path + ".ans"))
        {
            throw tree.Error(path + ".in", $"this input has no answer. Add {Path.GetFileName(name)}.ans.");
        }

        Tests.Add(new(place, Follow(path + ".in"), Follow(path + ".ans")) { CheckerArguments = checkerArguments });
        (FullNames[place], ValidatorArguments[place]) = (name, validatorArguments);
        return place;
    }

    /// <summary>Refuses what lies in data/ itself, and notes the folders there that the format does not have.</summary>
    public void CheckTop()
    {
        // This walk is bounded, and links can make a small package endless.
        tree.Walk("data");
        string[] known = [Sample, Secret, "invalid_input", "invalid_output", "valid_output"];
        foreach (var (name, isFolder) in List("").Where(item => !known.Contains(item.Name)))
        {
            if (!isFolder)
            {
                throw tree.Error(PathOf(name) + ".in", "a test must lie in data/sample or data/secret.");
            }

            if (tree.Walk(PathOf(name)).Exists(file => file.EndsWith(".in", StringComparison.Ordinal)))
            {
                Unused.Add(PathOf(name));
            }
        }

        if (!Under(Secret).Any())
        {
            throw tree.Error(PathOf(Secret), "the package has no tests here. They may have to be generated first.");
        }
    }

    public string? DescribeUnused() =>
        Unused.Count == 0 ? null : $"Not used as a part of any test: {Quantity.Some(Unused)}.";

    private static string Title(Group group) => group.Name[(group.Name.IndexOf('/') + 1)..];

    private string Follow(string path) =>
        TargetOf(path) is { } target && target.EndsWith(Path.GetExtension(path), StringComparison.Ordinal)
        && tree.HasFile(target)
            ? target
            : path;

    /// <summary>Where there are no links, as on Windows, git leaves a file that holds the path of the target.</summary>
    private string? TargetOf(string path) =>
        new FileInfo(tree.Resolve(path)) is { Length: > 0 and < MaxLinkText } file
        && File.ReadAllText(file.FullName) is var text && !Path.IsPathRooted(text) && !text.Contains('\0')
            ? TaskTree.Join(Path.GetDirectoryName(path)!, text)
            : null;
}
