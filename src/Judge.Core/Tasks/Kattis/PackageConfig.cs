using System.Text.RegularExpressions;
using Judge.Core.Files.Yaml;

namespace Judge.Core.Tasks.Kattis;

/// <summary>What a package's problem.yaml says, in the format's legacy version, or in 2025-09 or its draft.</summary>
internal sealed partial class PackageConfig
{
    public const string FileName = "problem.yaml";

    // An unknown key might change a score, so it is an error, as the format says. Those of the other version are known.
    private static readonly string[] Keys =
    [
        "problem_format_version", "type", "name", "uuid", "version", "author", "credits", "source", "source_url",
        "license", "rights_owner", "embargo_until", "limits", "keywords", "languages", "allow_file_writing",
        "constants", "validation", "validator_flags", "grading", "scoring",
    ];

    private readonly TaskTree tree;
    private readonly Dictionary<string, string> constants = [];

    public PackageConfig(TaskTree tree)
    {
        this.tree = tree;
        Root = tree.ReadYaml(FileName).WithKeys(Keys);
        var version = Root.Given("problem_format_version");
        (IsLegacy, IsDraft) = version?.AsText() switch
        {
            null or "legacy" or "legacy-icpc" => (true, false),
            "2023-07-draft" or "2023-07" or "2025-09-draft" => (false, true),
            "2025-09" => (false, false),
            var other => throw version!.Error($"the format `{other}` is not supported: legacy and 2025-09 are."),
        };
        var types = Words("type", "pass-fail", "scoring", "interactive");
        var validation = Words("validation", "default", "custom", "score", "interactive");
        IsScoring = types.Contains("scoring");
        IsInteractive = types.Contains("interactive") || validation.Contains("interactive");
        HasValidator = IsLegacy || validation.Length > 0 ? validation.Contains("custom") : null;
        TakesScores = IsScoring && (!IsLegacy || validation.Contains("score"));
        Grading = Root.Given("grading") ?? Root.Given("scoring");
        if (IsScoring && Grading?.Given("objective") is { } objective && objective.AsOneOf("max", "min") == "min")
        {
            throw objective.Error("`objective: min` is not supported: the judge ranks the higher score first.");
        }

        if (Root.Given("allow_file_writing") is { } writing && writing.AsFlag())
        {
            throw writing.Error("`allow_file_writing` is not supported: solutions have no folder to write in.");
        }

        foreach (var (name, value) in Root.Given("constants")?.AsMap() ?? new Dictionary<string, YamlValue>())
        {
            var isPlain = value.Content is string;
            constants[name] = constants[name + ".value"] = (isPlain ? value : value.Required("value")).AsText();
            foreach (var (variant, text) in isPlain ? [] : value.AsMap().ToList())
            {
                constants[$"{name}.{variant}"] = text.AsText();
            }
        }
    }

    public YamlValue Root { get; }

    public bool IsLegacy { get; }

    /// <summary>Packages of the draft have the new problem.yaml, and often the old testdata.yaml.</summary>
    public bool IsDraft { get; }

    public bool IsScoring { get; }

    public bool IsInteractive { get; }

    /// <summary>Whether it has an output validator of its own; null if only its folders tell.</summary>
    public bool? HasValidator { get; }

    /// <summary>Whether such a validator may give scores.</summary>
    public bool TakesScores { get; }

    /// <summary>The key <c>grading</c>, where old packages have what is now in data/testdata.yaml.</summary>
    public YamlValue? Grading { get; }

    public string? Title => Root.Given("name") is not { } name ? null
        : name.Content is string ? name.AsText()
        : (name.Given("en") ?? name.AsMap().Values.FirstOrDefault())?.AsText();

    /// <summary>Puts the values of the constants in place of their names.</summary>
    public string Fill(string text) => constants.Count == 0
        ? text
        : Constant().Replace(text, use => constants.GetValueOrDefault(use.Groups[1].Value, use.Value));

    public YamlValue ReadYaml(string path) =>
        YamlFile.Parse(tree.Show(path), tree.HasFile(path) ? Fill(tree.ReadText(path)) : "", mayBeEmpty: true);

    [GeneratedRegex(@"\{\{([A-Za-z_]\w*(?:\.\w+)?)\}\}")]
    private static partial Regex Constant();

    private string[] Words(string key, params string[] known)
    {
        var words = Root.Given(key)?.AsWords() ?? [];
        return words.Except(known).FirstOrDefault() is { } other
            ? throw Root.Required(key).Error(other is "multi-pass" or "submit-answer"
                ? $"{other} tasks are not supported."
                : $"`{other}` is not known here. The words of `{key}` are: {string.Join(", ", known)}.")
            : words;
    }
}
