using System.Text.RegularExpressions;
using Judge.Core.Files;
using Judge.Core.Files.Yaml;
using Judge.Core.Languages;
using Judge.Core.Tasks.Stored;

namespace Judge.Core.Tasks.Kattis;

/// <summary>All that a package's files say. Reading it compiles nothing, and refuses what is not supported.</summary>
internal sealed partial class Package
{
    public Package(TaskTree tree, TaskSupplies supplies)
    {
        (Tree, Config, Data) = (tree, new(tree), new(tree));
        (Limits, Programs) = (new(tree, Config), new(tree, Config, supplies.Languages));
        if (tree.HasFolder("static_validator"))
        {
            throw tree.Error("static_validator", "static validation is not supported.");
        }

        Admission = new(tree, Config, Limits.CodeKb);
        Admission.RequireSources(supplies.Languages);
        Validators = [.. FindValidators().Select(path => Programs.Require(path, "output validator"))];
        Data.CheckTop();
        var names = Validators.Select(source => Path.GetFileNameWithoutExtension(source.Name)).ToList();
        Root = HasLegacyGroups()
            ? new LegacyGroups(Config, Data, names, place => Grader ??= FindGrader(place, supplies)).Read()
            : new CurrentGroups(tree, Config, Data).Read();
        Tests = new(tree, Data.Tests, Root, Clean);
        if (Validators.Count == 0)
        {
            RequireKnownFlags();
        }
    }

    public TaskTree Tree { get; }

    public PackageConfig Config { get; }

    public PackageLimits Limits { get; }

    public PackagePrograms Programs { get; }

    public Admission Admission { get; }

    /// <summary>Its own output validators. Without any, the default one judges.</summary>
    public IReadOnlyList<Solution> Validators { get; }

    /// <summary>Its own grader, if a group uses that.</summary>
    public PackageGrader? Grader { get; private set; }

    public TestData Data { get; }

    public Scoring.Group Root { get; }

    public StoredTests Tests { get; }

    /// <summary>Legacy packages have the name in the statement.</summary>
    public string Title => Config.Title
        ?? Tree.List("problem_statement")
            .Where(entry => entry.Name.StartsWith("problem.", StringComparison.Ordinal) && !entry.IsFolder)
            .OrderBy(entry => entry.Name is not ("problem.en.tex" or "problem.tex"))
            .Where(entry => Path.GetExtension(entry.Name) == ".tex")
            .Select(entry => ProblemName().Match(Tree.ReadText(entry.Path, "%")))
            .FirstOrDefault(name => name.Success)?.Groups[1].Value.Trim()
        ?? Tree.Name;

    /// <summary>
    /// A package's bytes are meant as they are, and are cleaned only where they show the marks of Windows: a byte order
    /// mark, or CRLF at the end of every line.
    /// </summary>
    public static byte[] Clean(byte[] bytes) =>
        bytes is [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..]
        || (bytes.AsSpan().Count("\r\n"u8) is > 0 and var pairs && pairs == bytes.AsSpan().Count((byte)'\n'))
            ? TextFile.Clean(bytes)
            : bytes;

    [GeneratedRegex(@"(?:plainproblemname:|\\problemname\{)([^\n\\{}$]+)(?:\}|$)", RegexOptions.Multiline)]
    private static partial Regex ProblemName();

    private List<string> FindValidators()
    {
        const string current = "output_validator";
        List<string> paths = Tree.List(current).Count > 0 ? [current] : Programs.In("output_validators");

        // A draft's package may have the program in a folder of its own there.
        paths = paths is [current] && Tree.List(current) is [{ IsFolder: true } inner] ? [inner.Path] : paths;
        if (Config.HasValidator == false && paths.Count > 0)
        {
            Data.Unused.AddRange(paths);
        }

        return Config.HasValidator == false && !Config.IsInteractive ? []
            : paths.Count == 0 && (Config.HasValidator == true || Config.IsInteractive)
                ? throw Tree.Error(PackageConfig.FileName, "it asks for an output validator, and the package has none.")
            : paths.Count > 1 && Config.IsInteractive
                ? throw Tree.Error("output_validators", "an interactive task can have only one.")
            : paths;
    }

    private PackageGrader FindGrader(YamlValue place, TaskSupplies supplies) => Programs.In("graders") is [var path]
        ? new(new(Programs.Require(path, "grader"), "grader", Limits.OfValidators, supplies.Cache))
        : throw place.Error("`grading: custom` needs exactly one program in graders/.");

    /// <summary>Refuses a file of the other version, whose settings would be lost.</summary>
    private bool HasLegacyGroups()
    {
        var files = Tree.Walk("data").Where(path => !path.Split('/')[1].Contains("valid_", StringComparison.Ordinal))
            .ToLookup(Path.GetFileName);
        var isLegacy = Config.IsLegacy || (Config.IsDraft && files.Contains(LegacyGroups.FileName));
        var (own, other) = isLegacy
            ? (LegacyGroups.FileName, CurrentGroups.FileName)
            : (CurrentGroups.FileName, LegacyGroups.FileName);
        if (files[Path.ChangeExtension(own, ".yml")].FirstOrDefault() is { } misnamed)
        {
            throw Tree.Error(misnamed, $"the format would pass over this file. Name it {own}.");
        }

        return files[other].FirstOrDefault() is { } stray
            ? throw Tree.Error(stray, $"the package's version of the format has {own} in place of this file.")
            : !isLegacy && Config.Root.Given("validator_flags") is { } flags
                ? throw flags.Error($"this version of the format has `output_validator_args` in {own} in its place.")
            : isLegacy;
    }

    private void RequireKnownFlags()
    {
        foreach (var test in Data.Tests.DistinctBy(test => string.Join('\0', test.CheckerArguments)))
        {
            try
            {
                ValidatorFlags.Parse(test.CheckerArguments);
            }
            catch (FormatException error)
            {
                throw Tree.Error(test.Input, error.Message);
            }
        }
    }
}
