using Judge.Core.Files;
using Judge.Core.Files.Yaml;
using Judge.Core.Languages;
using Judge.Core.Records;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>Reads problem.yaml. docs/schemas/problem.schema.json describes the same format to editors.</summary>
internal static class ProblemFile
{
    public static Problem Read(TaskFolder folder, LanguageCatalog languages)
    {
        var warnings = new List<string>();
        var root = YamlFile.Parse(folder.ProblemFile, TextFile.ReadText(folder.ProblemFile, warnings.Add))
            .WithKeys("name", "title", "limits", "reference", "function", "subtasks");
        var name = Slug.Read(root.Required("name"));
        var reference = root.Required("reference");
        var referenceFile = Path.Combine(folder.Root, reference.AsText().Replace('\\', '/'));
        var limits = root.Required("limits").WithKeys("time", "memory", "time_by_language", "yardstick");
        var times = limits.Optional("time_by_language")?.AsMap() ?? new Dictionary<string, YamlValue>();
        return new(
            folder,
            new TaskSummary(name, root.Optional("title")?.AsText() ?? name, ReadSubtasks(root.Required("subtasks"))),
            ReadLimits(limits, times),
            File.Exists(referenceFile)
                ? referenceFile
                : throw reference.Error($"the task has no file `{reference.AsText()}`."),
            root.Optional("function") is { } function ? ReadForms(function, languages) : [])
        {
            // The setter may have declared a language that this user has not.
            Warnings =
            [
                .. warnings,
                .. times.Where(entry => languages.Find(entry.Key) is null).Select(entry =>
                    entry.Value.Error($"there is no language `{entry.Key}` here. `doctor` lists them.").Message),
            ],
        };
    }

    private static List<FunctionForm> ReadForms(YamlValue function, LanguageCatalog languages)
    {
        var families = languages.BuiltIn.DistinctBy(language => language.Family)
            .ToDictionary(language => language.Family);
        return
        [
            .. from entry in function.WithKeys(families.Keys).AsMap()
               from signature in entry.Value.AsList()
               select families[entry.Key].ReadForm(signature),
        ];
    }

    private static TaskLimits ReadLimits(YamlValue limits, IReadOnlyDictionary<string, YamlValue> times)
    {
        return new(
            new(
                Time(limits.Required("time")),
                Limit(limits.Required("memory"), LimitText.ParseMemoryKb, LimitText.MemoryRule)),
            times.DistinctBy(entry => entry.Key, StringComparer.OrdinalIgnoreCase)
                .ToDictionary(entry => entry.Key, entry => Time(entry.Value), StringComparer.OrdinalIgnoreCase))
        {
            YardstickMs = limits.Optional("yardstick") is { } yardstick ? Time(yardstick) : null,
        };

        static long Time(YamlValue value) => Limit(value, LimitText.ParseTimeMs, LimitText.TimeRule);

        static long Limit(YamlValue value, Func<string, long?> parse, string rule) =>
            parse(value.AsText()) ?? throw value.Error($"{value.Name} must be {rule}, but is `{value.AsText()}`.");
    }

    private static List<Subtask> ReadSubtasks(YamlValue list)
    {
        var subtasks = new List<Subtask>();
        foreach (var item in list.AsList())
        {
            var id = (int)item.WithKeys("id", "points", "description").Required("id").AsNumber(0, 999);
            subtasks.Add(subtasks.Exists(subtask => subtask.Id == id)
                ? throw item.Required("id").Error($"there already is a subtask {id}.")
                : new(
                    id,
                    (int)item.Required("points").AsNumber(0, 1_000_000),
                    item.Optional("description")?.AsText() ?? ""));
        }

        return subtasks;
    }
}
