using Judge.Core.Records;
using Judge.Core.Tasks.Scoring;
using Judge.Core.Tasks.Stored;
using Judge.Core.Text;

namespace Judge.Core.Tasks.Plain;

/// <summary>
/// Makes subtasks of the folders that tests lie in. A folder that holds them all does not count, and deeper folders
/// belong to the subtask that they are in.
/// </summary>
internal sealed class PlainLayout
{
    private const string Loose = ".";

    public PlainLayout(IReadOnlyList<(TestFileName Input, TestFileName? Answer)> pairs, PlainSettings settings)
    {
        var depth = 0;
        while (pairs.All(pair => pair.Input.Folders.Count > depth
            && pair.Input.Folders[depth] == pairs[0].Input.Folders[depth]))
        {
            depth++;
        }

        var folders = pairs.GroupBy(pair => pair.Input.Folders.ElementAtOrDefault(depth) ?? Loose)
            .OrderNaturally(folder => folder.Key == Loose ? "" : folder.Key)
            .ToList();
        var points = settings.PointsOf(folders.ConvertAll(folder => folder.Key));
        var (tests, subtasks, groups) = (new List<StoredTest>(), new List<Subtask>(), new List<Group>());
        foreach (var (index, folder) in folders.Index())
        {
            var (id, isLoose, count) = (index + 1, folder.Key == Loose, folder.Count());
            var names = folder.Select(pair => NameOf(pair.Input, depth + 1)).ToList();
            names = names.Distinct().Count() == count ? names : [.. folder.Select(pair => pair.Input.Path)];
            tests.AddRange(
                folder.Zip(names, (pair, name) => new StoredTest(new(id, name), pair.Input.Path, pair.Answer?.Path)));
            subtasks.Add(new(id, Points.Round(points[index]), isLoose ? Quantity.Count(count, "test") : folder.Key));
            groups.Add(
                Group.OfSubtask(id, isLoose ? Rule.Shared(points[index] / count) : Rule.Weakest(points[index]), names));
        }

        (Tests, Subtasks, Root) = (tests, subtasks, Group.Total(groups));
        var inFolders = folders.Count(folder => folder.Key != Loose);
        UsualScoring = inFolders == 0
            ? $"100 points are shared equally by {Quantity.Count(tests.Count, "test")}"
            : $"100 points are shared equally by {Quantity.Count(inFolders, "folder")}, each all or nothing"
                + (inFolders < folders.Count ? ", and by the tests outside them as one more, test by test" : "");
    }

    public IReadOnlyList<StoredTest> Tests { get; }

    public IReadOnlyList<Subtask> Subtasks { get; }

    public Group Root { get; }

    /// <summary>How it is scored unless the settings say otherwise, in words.</summary>
    public string UsualScoring { get; }

    private static string NameOf(TestFileName input, int depth)
    {
        var name = Path.GetFileName(input.Path);
        var hasOwnEnding = Path.GetExtension(name).Any(char.IsAsciiDigit);
        name = hasOwnEnding ? name : Path.GetFileNameWithoutExtension(name);
        return string.Join('/', [.. input.Folders.Skip(depth), name]);
    }
}
