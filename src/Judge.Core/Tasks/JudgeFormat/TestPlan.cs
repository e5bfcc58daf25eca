using System.Text;
using Judge.Core.Files;
using Judge.Core.Files.Yaml;
using Judge.Core.Languages;
using Judge.Core.Tasks.Programs;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>What testdata/plan.yaml says. docs/schemas/plan.schema.json describes the same format to editors.</summary>
/// <param name="Seed">What each test's own seed is derived from.</param>
/// <param name="Tests">The tests, in the order in which they are run.</param>
/// <param name="Hash">The hash of the plan and the files that it names.</param>
internal sealed record TestPlan(long Seed, IReadOnlyList<PlannedTest> Tests, string Hash)
{
    private const int MaxTests = 10_000;

    public IEnumerable<Solution> Generators =>
        Tests.Select(test => test.Generator).OfType<Solution>().DistinctBy(source => source.Name);

    public static TestPlan Read(Problem problem, LanguageCatalog languages, Action<string>? warn = null)
    {
        var text = TextFile.ReadText(problem.Folder.PlanFile, warn);
        var root = YamlFile.Parse(problem.Folder.PlanFile, text).WithKeys("seed", "tests");
        var (tests, names) = (new List<PlannedTest>(), new HashSet<string>());
        var generators = new Dictionary<string, Solution>();
        var entries = root.Required("tests").AsList();
        foreach (var test in entries.SelectMany(entry => ReadEntry(entry, problem, warn, GeneratorAt)))
        {
            tests.Add(!names.Add(test.Name) ? throw test.Place.Error($"there already is a test named `{test.Name}`.")
                : tests.Count == MaxTests ? throw test.Place.Error($"a plan may have at most {MaxTests} tests.")
                : test);
        }

        // A subtask without tests would give its points to anyone.
        if (problem.SubtaskIds.Except(tests.SelectMany(test => test.Subtasks)).ToList() is [var empty, ..])
        {
            throw root.Required("tests").Error($"subtask {empty} has no test.");
        }

        var seed = root.Optional("seed")?.AsNumber(long.MinValue, long.MaxValue) ?? 0;
        var written = tests.Select(test => test.Written).OfType<WrittenInput>();
        return new(seed, tests, Sha256.Of([text, .. written.Select(input => Sha256.Of(input.Text))]));

        Solution GeneratorAt(YamlValue place, string path) => generators[path] =
            generators.GetValueOrDefault(path) ?? ProgramSource.Named(place, path, problem.Folder.Tree, languages);
    }

    /// <summary>A subtask's tests, each with the name that its files have there.</summary>
    public List<(string Name, PlannedTest Test)> In(int subtask) =>
        [
            .. Tests.Where(test => test.Subtasks.Contains(subtask))
                .Select((test, index) => ($"{index + 1:D2}-{test.Name}", test)),
        ];

    private static IEnumerable<PlannedTest> ReadEntry(
        YamlValue entry, Problem problem, Action<string>? warn, Func<YamlValue, string, Solution> generatorAt)
    {
        entry = entry.WithKeys("name", "subtasks", "file", "input", "family", "run", "with", "count");
        entry = entry with { Name = "a test" };
        var name = Slug.Read(entry.Required("name"));
        var subtasks = entry.Required("subtasks").AsList().Select(id => ReadSubtask(id, problem)).Distinct().ToList();
        var run = entry.Optional("run");
        var written = (entry.Optional("file"), entry.Optional("input"), entry.Optional("family") ?? run) switch
        {
            ({ } file, null, null) => ReadFile(file, problem.Folder, warn),
            (null, { } input, null) =>
                new(
                    Encoding.UTF8.GetBytes(input.AsText()),
                    input.File,
                    input.Line + (input.AsText().Contains('\n') ? 1 : 0)),
            (null, null, not null) when run is null || entry.Optional("family") is null => null,
            _ => throw entry.Error($"`{name}` needs exactly one of `file`, `input`, `family` and `run`."),
        };
        if (written is not null && (entry.Optional("with") ?? entry.Optional("count")) is { } extra)
        {
            throw extra.Error($"{extra.Name} goes with `family` only.");
        }

        var test = new PlannedTest(name, subtasks, entry, written);
        test = run is null ? test : WithGenerator(test, run, generatorAt);
        return entry.Optional("count") is { } count
            ? Enumerable.Range(1, (int)count.AsNumber(1, 1000))
                .Select(number => test with { Name = $"{name}-{number}" })
            : [test];
    }

    private static PlannedTest WithGenerator(
        PlannedTest test, YamlValue run, Func<YamlValue, string, Solution> generatorAt)
    {
        if (run.AsWords() is not [var path, .. var arguments])
        {
            throw run.Error("`run` needs a program's path, and then its arguments.");
        }

        var isSeeded = arguments.Any(word => word.Contains(PlannedTest.SeedWord, StringComparison.Ordinal));
        return test.Place.Optional("with") is { } with ? throw with.Error("`with` goes with `family` only.")
            : !isSeeded && test.Place.Optional("count") is { } count
                ? throw count.Error($"these tests would all be the same. Give the program {PlannedTest.SeedWord}.")
            : test with { Generator = generatorAt(run, path), Arguments = arguments };
    }

    private static int ReadSubtask(YamlValue value, Problem problem) =>
        (int)value.AsNumber(0, int.MaxValue) is var id && problem.SubtaskIds.Contains(id)
            ? id
            : throw value.Error(
                $"there is no subtask {id}. The subtasks are: {string.Join(", ", problem.SubtaskIds)}.");

    private static WrittenInput ReadFile(YamlValue name, TaskFolder folder, Action<string>? warn) =>
        Path.Combine(folder.TestData, name.AsText().Replace('\\', '/')) is var path && File.Exists(path)
            ? WrittenInput.Read(path, warn)
            : throw name.Error($"there is no file `{name.AsText()}` in {DisplayPath.Of(folder.TestData)}.");
}
