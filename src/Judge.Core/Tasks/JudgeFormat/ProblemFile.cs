using Judge.Core.Files;
using Judge.Core.Files.Yaml;
using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Tasks.Checking;
using Judge.Core.Tasks.Programs;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>Reads problem.yaml. docs/schemas/problem.schema.json describes the same format to editors.</summary>
internal static class ProblemFile
{
    public static Problem Read(TaskFolder folder, LanguageCatalog languages)
    {
        var warnings = new List<string>();
        var root = YamlFile.Parse(folder.ProblemFile, TextFile.ReadText(folder.ProblemFile, warnings.Add))
            .WithKeys(
            [
                "name", "title", "limits", "reference", "function", "subtasks", "validator", "export",
                .. CheckSetup.Keys,
            ]);
        var name = Slug.Read(root.Required("name"));
        var reference = root.Required("reference");
        var referenceFile = Path.Combine(folder.Root, reference.AsText().Replace('\\', '/'));
        var limits = root.Required("limits").WithKeys("time", "memory", "time_by_language", "yardstick");
        var times = limits.Optional("time_by_language")?.AsMap() ?? new Dictionary<string, YamlValue>();
        var subtasks = ReadSubtasks(root.Required("subtasks"));
        var items = subtasks.Zip(root.Required("subtasks").AsList())
            .ToDictionary(each => each.First.Id, each => each.Second);
        var checkerArguments =
            items.ToDictionary(each => each.Key, each => each.Value.Optional("checker_args")?.AsWords());
        var validatorArguments =
            items.ToDictionary(each => each.Key, each => each.Value.Optional("validator_args")?.AsWords());
        var checks = CheckSetup.Read(root, folder.Tree, languages, CheckerArgumentsIn);
        if (checks.Interactor is not null && root.Optional("function") is { } needless)
        {
            throw needless.Error("an interactive task takes whole programs only. Leave `function` out.");
        }

        return new(
            folder,
            new(name, root.Optional("title")?.AsText() ?? name, subtasks)
            {
                IsInteractive = checks.Interactor is null ? null : true,
            },
            ReadLimits(limits, times),
            File.Exists(referenceFile)
                ? referenceFile
                : throw reference.Error($"the task has no file `{reference.AsText()}`."),
            root.Optional("function") is { } function ? ReadForms(function, languages) : [])
        {
            Checks = checks,
            Validator = root.Optional("validator") is { } validator
                ? ProgramSpec.Read(validator, folder.Tree, languages) with { ArgumentsIn = ValidatorArgumentsIn }
                : null,
            SharedSubtasks = items.Keys.Where(id => items[id].Optional("scoring")?.AsOneOf("min", "sum") == "sum")
                .ToHashSet(),
            Export = root.Optional("export")?.WithKeys("checker", "validator", "solutions"),
            CheckerArgumentsIn = CheckerArgumentsIn,
            ValidatorArgumentsIn = ValidatorArgumentsIn,

            // The setter may have declared a language that this user has not.
            Warnings =
            [
                .. warnings,
                .. times.Where(entry => languages.Find(entry.Key) is null).Select(entry =>
                    entry.Value.Error($"there is no language `{entry.Key}` here. `doctor` lists them.").Message),
            ],
        };

        IReadOnlyList<string> CheckerArgumentsIn(int id) => checkerArguments[id] ?? [];

        // As Polygon tells a validator of testlib's.
        IReadOnlyList<string> ValidatorArgumentsIn(int id) => validatorArguments[id] ?? ["--group", $"{id}"];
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
            new(LimitText.ReadTimeMs(limits.Required("time")), LimitText.ReadMemoryKb(limits.Required("memory"))),
            times.DistinctBy(entry => entry.Key, StringComparer.OrdinalIgnoreCase)
                .ToDictionary(
                    entry => entry.Key, entry => LimitText.ReadTimeMs(entry.Value), StringComparer.OrdinalIgnoreCase))
        {
            YardstickMs = limits.Optional("yardstick") is { } yardstick ? LimitText.ReadTimeMs(yardstick) : null,
            DemandsRoom = true,
        };
    }

    private static List<Subtask> ReadSubtasks(YamlValue list)
    {
        var subtasks = new List<Subtask>();
        foreach (var item in list.AsList())
        {
            var id = (int)item.WithKeys("id", "points", "description", "scoring", "checker_args", "validator_args")
                .Required("id").AsNumber(0, 999);
            subtasks.Add(subtasks.Exists(subtask => subtask.Id == id)
                ? throw item.Required("id").Error($"there already is a subtask {id}.")
                : new(
                    id,
                    Points.Round(item.Required("points").AsDecimal(0, 1_000_000)),
                    item.Optional("description")?.AsText() ?? ""));
        }

        return subtasks;
    }
}
