using Judge.Core.Files.Yaml;
using Judge.Core.Records;
using Judge.Core.Tasks.Scoring;

namespace Judge.Core.Tasks.Kattis;

/// <summary>Reads groups as version 2025-09 has them: the folders in secret that hold a test_group.yaml.</summary>
internal sealed class CurrentGroups(TaskTree tree, PackageConfig config, TestData data)
{
    public const string FileName = "test_group.yaml";
    private const string Aggregation = "score_aggregation";
    private const string PassFail = "pass-fail";

    private static readonly string[] TestKeys =
    [
        "args", "input_validator_args", "output_validator_args", "input_visualizer_args", "output_visualizer_args",
        "full_feedback", "hint", "description",
    ];

    private static readonly string[] GroupKeys =
        [.. TestKeys, "max_score", Aggregation, "require_pass", "static_validation_score", "static_validator_args"];

    private readonly Dictionary<string, YamlValue> files = [];
    private readonly List<string> earlier = [TestData.Sample];

    public Group Read()
    {
        var sample = new Group(TestData.Sample, SampleRule(), TestsOf(TestData.Sample, (0, TestData.Sample)))
        {
            Subtask = 0,
            Counts = !config.IsScoring,
        };
        var secret = config.IsScoring
            ? ReadScoredSecret()
            : new(TestData.Secret, Passing(TestData.PassPoints), TestsOf(TestData.Secret, (1, TestData.Secret)))
            {
                Subtask = 1,
            };
        var rule = new Rule { StopsAtFailure = !config.IsScoring, KeepsScore = secret.Rule.KeepsScore };
        return new("data", rule, sample.Members.Count > 0 ? [sample, secret] : [secret]);
    }

    /// <summary>A setting of a test's own file, or else of the nearest group that has it.</summary>
    public YamlValue? SettingOf(string test, string key)
    {
        var setting = ReadFile(test + ".yaml", TestKeys).Optional(key);
        for (var group = test; setting is null && group != "";)
        {
            group = Path.GetDirectoryName(group)!.Replace('\\', '/');
            setting = SettingsOf(group).Optional(key);
        }

        return setting;
    }

    private static decimal? MaxScoreOf(YamlValue settings, decimal? usual) =>
        settings.Given("max_score") is not { } max ? usual
        : max.Content is "unbounded" ? null
        : max.AsDecimal(0, Points.Most);

    private Rule Passing(decimal points) => new()
    {
        StopsAtFailure = true,
        Prize = points,
        Credits = config.IsScoring ? CreditUse.Forbidden : CreditUse.Ignored,
    };

    private Rule SampleRule() => new() { StopsAtFailure = !config.IsScoring, Credits = CreditUse.Ignored };

    private Group ReadScoredSecret()
    {
        var (settings, items) = (SettingsOf(TestData.Secret), data.List(TestData.Secret));
        var (max, requires) = (MaxScoreOf(settings, TestData.PassPoints), RequirementsOf(settings));
        var hasGroups = items.Exists(item => item.IsFolder && IsGroup(item.Name));
        if (hasGroups && items.FindIndex(item => !item.IsFolder || !IsGroup(item.Name)) is >= 0 and var stray)
        {
            throw tree.Error(
                TestData.PathOf(items[stray].Name), $"beside groups, this must be a folder with a {FileName} too.");
        }

        List<Member> members = hasGroups
            ? [.. items.Select((item, index) => ReadGroup(item.Name, index + 1, isBounded: max is not null))]
            : TestsOf(TestData.Secret, (1, TestData.Secret));
        return new(TestData.Secret, RuleOf(settings, "sum", max, members.Count), members)
        {
            Subtask = hasGroups ? null : 1,
            Requires = requires,
        };
    }

    private Group ReadGroup(string name, int id, bool isBounded)
    {
        var (settings, tests) = (SettingsOf(name), TestsOf(name, (id, name)));
        var max = MaxScoreOf(settings, null);
        if (tree.Walk(TestData.PathOf(name)).FindAll(file => Path.GetFileName(file) == FileName).Count > 1)
        {
            throw settings.Error("a group cannot hold another in this version of the format.");
        }

        var group = tests.Count == 0 ? throw settings.Error("this group has no tests.")
            : max is null && isBounded ? throw settings.Error("`max_score` is needed, as secret has a maximum.")
            : new Group(name, RuleOf(settings, PassFail, max, tests.Count), tests)
            {
                Subtask = id,
                Requires = RequirementsOf(settings),
            };
        earlier.Add(name);
        return group;
    }

    private Rule RuleOf(YamlValue settings, string usual, decimal? max, int count)
    {
        var rule = (settings.Given(Aggregation)?.AsOneOf(PassFail, "sum", "min") ?? usual) switch
        {
            PassFail => Passing(max ?? throw settings.Error("a pass-fail group needs a `max_score`.")),
            "sum" => Rule.Shared((max ?? 0) / count),
            _ => new() { Scores = ScoreRule.Min, TestPoints = max ?? 0, KeepsScore = true },
        };
        return max is { } most ? rule with { Range = (0, most) } : rule with { Credits = CreditUse.Required };
    }

    private List<string> RequirementsOf(YamlValue settings) =>
    [
        .. (settings.Given("require_pass")?.AsWords() ?? []).Select(name => earlier.Contains(name)
            ? name
            : throw settings.Required("require_pass").Error(
                $"`{name}` is no earlier group. Those are: {string.Join(", ", earlier)}.")),
    ];

    private bool IsGroup(string name) => tree.HasFile(TestData.PathOf(TaskTree.Join(name, FileName)));

    private List<Member> TestsOf(string group, (int Id, string Name) subtask) =>
    [
        .. data.Under(group).Select(test => SettingOf(test, "args") is { } given && given.AsWords().Length > 0
            ? throw given.Error("`args` for solutions are not supported, only the standard input.")
            : data.Add(
                test, subtask, SettingOf(test, "output_validator_args")?.AsWords() ?? [],
                SettingOf(test, "input_validator_args"))),
    ];

    private YamlValue SettingsOf(string group) => ReadFile(TaskTree.Join(group, FileName), GroupKeys);

    private YamlValue ReadFile(string name, string[] keys)
    {
        var file = files[name] = files.GetValueOrDefault(name) ?? config.ReadYaml(TestData.PathOf(name)).WithKeys(keys);
        return file.Given("static_validation_score") is { } score
            ? throw score.Error("static validation is not supported.")
            : !config.IsScoring && (file.Given("max_score") ?? file.Given(Aggregation)) is { } scoring
                ? throw scoring.Error($"{scoring.Name} needs `type: scoring` in {PackageConfig.FileName}.")
            : file;
    }
}
