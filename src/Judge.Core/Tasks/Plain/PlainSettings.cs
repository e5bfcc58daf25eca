using Judge.Core.Files.Yaml;
using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Tasks.Checking;
using Judge.Core.Tasks.Programs;
using Judge.Core.Text;

namespace Judge.Core.Tasks.Plain;

/// <summary>What judge.yaml says, if there is one. docs/schemas/judge.schema.json describes it to editors.</summary>
internal sealed class PlainSettings
{
    public const string FileName = "judge.yaml";
    private const long UsualTimeMs = 2000;
    private const long UsualMemoryKb = 256 << 10;
    private const decimal UsualPoints = 100;
    private const decimal MaxPoints = 1_000_000;
    private readonly YamlValue root;

    public PlainSettings(TaskTree tree, LanguageCatalog languages)
    {
        var name = tree.List("").Find(entry => IsItsName(entry.Name))?.Name;
        root = tree.ReadYaml(name ?? FileName)
            .WithKeys(["title", "time", "memory", "points", "solution", .. CheckSetup.Keys]);
        File = name is null ? null : tree.Resolve(name);
        Limits = new(
            root.Optional("time") is { } time ? LimitText.ReadTimeMs(time) : UsualTimeMs,
            root.Optional("memory") is { } memory ? LimitText.ReadMemoryKb(memory) : UsualMemoryKb);
        Checks = CheckSetup.Read(root, tree, languages, _ => []);
        Solution = root.Optional("solution") is { } path
            ? ProgramSource.Named(path, path.AsText(), tree, languages)
            : null;
    }

    /// <summary>Its full path, if there is one.</summary>
    public string? File { get; }

    public string? Title => root.Optional("title")?.AsText();

    public Limits Limits { get; }

    public CheckSetup Checks { get; }

    /// <summary>A right solution, if it names one.</summary>
    public Solution? Solution { get; }

    /// <summary>Notepad adds its own ending.</summary>
    public static bool IsItsName(string name) =>
        name.ToLowerInvariant() is FileName or "judge.yml" or "judge.yaml.txt";

    /// <summary>The points of each subtask, not rounded.</summary>
    /// <param name="folders">Each subtask's folder. The tests that lie outside them have <c>.</c> as theirs.</param>
    public IReadOnlyList<decimal> PointsOf(IReadOnlyList<string> folders)
    {
        var points = root.Optional("points");
        if (points?.Content is null or string)
        {
            return [.. folders.Select(_ => (points?.AsDecimal(0, MaxPoints) ?? UsualPoints) / folders.Count)];
        }

        var values = points.Content is List<YamlValue>
            ? points.AsList()
            : [.. folders.Select(points.WithKeys(folders).Required)];
        return values.Count == folders.Count
            ? [.. values.Select(value => value.AsDecimal(0, MaxPoints))]
            : throw points.Error(
                $"`points` has {Quantity.Count(values.Count, "number")}, but the task has "
                + $"{Quantity.Count(folders.Count, "subtask")}: {string.Join(", ", folders)}.");
    }

    /// <summary>A list does not show which folder gets what, and "large" comes before "small".</summary>
    public string? DescribeListedPoints(IReadOnlyList<Subtask> subtasks) =>
        root.Optional("points")?.Content is List<YamlValue> { Count: > 1 }
        && !subtasks.All(subtask => subtask.Description.Any(char.IsAsciiDigit))
            ? "The points go to the folders in the order of their names: "
                + $"{string.Join(", ", subtasks.Select(each => $"{each.Description} {Points.Show(each.Points)}"))}."
            : null;

    /// <summary>A sentence on all that it leaves to the judge; null if that is nothing.</summary>
    public string? DescribeAssumptions(string usualScoring)
    {
        string?[] parts =
        [
            root.Optional("points") is null ? usualScoring : null,
            Checks is (null, null, null) ? "outputs are compared by tokens" : null,
            root.Optional("time") is null ? $"the time limit is {Quantity.Time(UsualTimeMs)}" : null,
            root.Optional("memory") is null ? $"the memory limit is {Quantity.Memory(UsualMemoryKb)}" : null,
        ];
        return parts.OfType<string>().ToList() is [_, ..] assumed
            ? $"Assumed: {string.Join("; ", assumed)}. A {FileName} in the task's folder can say otherwise."
            : null;
    }
}
