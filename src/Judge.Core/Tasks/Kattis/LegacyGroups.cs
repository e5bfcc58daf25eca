using Judge.Core.Files.Yaml;
using Judge.Core.Records;
using Judge.Core.Tasks.Scoring;

namespace Judge.Core.Tasks.Kattis;

/// <summary>Reads groups as the legacy version has them: each folder is one, under the nearest testdata.yaml.</summary>
/// <param name="config">The package's problem.yaml.</param>
/// <param name="data">Gathers the tests.</param>
/// <param name="validators">The names of the package's output validators.</param>
/// <param name="findGrader">Gives the package's own grader.</param>
internal sealed class LegacyGroups(
    PackageConfig config, TestData data, IReadOnlyList<string> validators, Func<YamlValue, PackageGrader> findGrader)
{
    public const string FileName = "testdata.yaml";

    private static readonly string[] Keys =
    [
        "on_reject", "grading", "grader_flags", "accept_score", "reject_score", "range", "input_validator_flags",
        "output_validator_flags", "input_validator_args", "output_validator_args",
    ];

    public Group Read()
    {
        var outermost = (config.Grading?.AsMap() ?? new Dictionary<string, YamlValue>())
            .Where(entry => Keys.Contains(entry.Key));
        var settings = SettingsOf("", outermost.ToDictionary());
        var rule = RuleOf(settings);
        var ignoresSample = rule.Grader is null && WordsOf(settings, "grader_flags").Contains("ignore_sample");
        var sample = ReadGroup(TestData.Sample, settings, (0, TestData.Sample), isIgnored: ignoresSample);
        var items = data.List(TestData.Secret);
        var hasSubtasks = config.IsScoring && items.TrueForAll(item => item.IsFolder);
        var secret = ReadGroup(TestData.Secret, settings, hasSubtasks ? null : (1, TestData.Secret), isIgnored: false)!;
        if (!config.IsScoring)
        {
            (rule, secret) = (Passing(rule), secret with { Rule = Passing(secret.Rule) });
            sample = sample is null ? null : sample with { Rule = sample.Rule with { Prize = 0 } };
        }

        return new("data", rule, sample is null ? [secret] : [sample, secret]);

        static Rule Passing(Rule rule) => rule with { Prize = TestData.PassPoints };
    }

    private static string[] WordsOf(Dictionary<string, YamlValue> settings, string key) =>
        settings.GetValueOrDefault(key)?.AsWords() ?? [];

    private static (decimal Min, decimal Max) ReadRange(YamlValue range)
    {
        return range.AsWords() is [var min, var max] && Bound(min) is { } low && Bound(max) is { } high && low <= high
            ? (low, high)
            : throw range.Error("`range` must be the least score and the greatest, such as `0 100`.");

        static decimal? Bound(string word) => word switch
        {
            "-inf" => decimal.MinValue,
            "inf" or "+inf" => decimal.MaxValue,
            _ => Points.Parse(word),
        };
    }

    private static Rule WithFlag(Rule rule, string flag, YamlValue place) => flag switch
    {
        "worst_error" or "no_errors" => rule with { Verdicts = VerdictRule.WorstFailure },
        "first_error" => rule with { Verdicts = VerdictRule.FirstFailure },
        "always_accept" => rule with { Verdicts = VerdictRule.AlwaysAccepted },
        "sum" => rule with { Scores = ScoreRule.Sum },
        "avg" => rule with { Scores = ScoreRule.Average },
        "min" => rule with { Scores = ScoreRule.Min },
        "max" => rule with { Scores = ScoreRule.Max },
        "accept_if_any_accepted" => rule with { AcceptsAny = true },
        "ignore_sample" => rule,
        _ => throw place.Error($"the default grader has no flag `{flag}`."),
    };

    /// <summary>Returns null for a group without tests.</summary>
    /// <param name="name">The group.</param>
    /// <param name="inherited">Its parent's settings.</param>
    /// <param name="subtask">The subtask that it is, or is in; null if each of its groups is one.</param>
    /// <param name="isIgnored">Whether it is, or is in, a group that does not count.</param>
    private Group? ReadGroup(
        string name, Dictionary<string, YamlValue> inherited, (int Id, string Name)? subtask, bool isIgnored)
    {
        var settings = SettingsOf(name, inherited);
        var validatorArguments =
            settings.GetValueOrDefault("input_validator_args") ?? settings.GetValueOrDefault("input_validator_flags");
        var (members, checkerArguments) = (new List<Member>(), CheckerArgumentsOf(settings));
        foreach (var (inner, isFolder) in data.List(name))
        {
            if (!isFolder)
            {
                members.Add(data.Add(inner, subtask!.Value, checkerArguments, validatorArguments));
            }
            else if (ReadGroup(inner, settings, subtask ?? (members.Count + 1, inner), isIgnored) is { } group)
            {
                members.Add(group);
            }
            else
            {
                data.Unused.Add(TestData.PathOf(inner));
            }
        }

        var rule = RuleOf(settings);
        rule = isIgnored ? rule with { Credits = CreditUse.Ignored, Range = new Rule().Range } : rule;
        return members.Count == 0 ? null : new(name, rule, members)
        {
            Subtask = subtask?.Name == name ? subtask.Value.Id : null,
            Counts = !(isIgnored && name == TestData.Sample),
        };
    }

    private Dictionary<string, YamlValue> SettingsOf(string group, Dictionary<string, YamlValue> inherited)
    {
        var own = config.ReadYaml(TestData.PathOf(TaskTree.Join(group, FileName))).WithKeys(Keys).AsMap();
        return own.Concat(inherited).DistinctBy(entry => entry.Key).ToDictionary();
    }

    /// <summary>The format has a validator's name where packages have its flags, so both are understood.</summary>
    private string[] CheckerArgumentsOf(Dictionary<string, YamlValue> settings)
    {
        var given =
            settings.GetValueOrDefault("output_validator_args") ?? settings.GetValueOrDefault("output_validator_flags");
        var isMap = given?.Content is Dictionary<string, YamlValue>;
        var names = isMap || (given?.Content is string text && validators.Contains(text));
        var flags = isMap ? given!.WithKeys("name", "flags").Optional("flags") : names ? null : given;
        return names && validators.Count > 1
            ? throw given!.Error("choosing one of several output validators for a group is not supported.")
            : [.. config.Root.Given("validator_flags")?.AsWords() ?? [], .. flags?.AsWords() ?? []];
    }

    private Rule RuleOf(Dictionary<string, YamlValue> settings)
    {
        var rule = new Rule
        {
            StopsAtFailure = Given("on_reject")?.AsOneOf("break", "continue") != "continue",
            Verdicts = VerdictRule.WorstFailure,
            Credits = CreditUse.Ignored,
        };
        if (config.IsScoring)
        {
            rule = rule with
            {
                TestPoints = Given("accept_score")?.AsDecimal(-Points.Most, Points.Most) ?? 1,
                FailurePoints = Given("reject_score")?.AsDecimal(-Points.Most, Points.Most) ?? 0,
                Range = Given("range") is { } range ? ReadRange(range) : rule.Range,
                Credits = config.TakesScores && validators.Count > 0 ? CreditUse.Free : CreditUse.Forbidden,
            };
        }

        var flags = WordsOf(settings, "grader_flags");
        return Given("grading") is { } grading && grading.AsOneOf("default", "custom") == "custom"
            ? rule with { Grader = findGrader(grading).With(flags) }
            : flags.Aggregate(rule, (soFar, flag) => WithFlag(soFar, flag, settings["grader_flags"]));

        YamlValue? Given(string key) => settings.GetValueOrDefault(key) is { IsNull: false } value ? value : null;
    }
}
