using System.Text.RegularExpressions;
using Judge.Core.Files.Yaml;

namespace Judge.Core.Languages.Declared;

/// <summary>What a language's YAML file says. docs/languages.md describes the keys.</summary>
internal sealed record LanguageFile
{
    // What gcc began, and most compilers follow.
    private const string UsualErrors =
        @"^(?<file>[^\s:][^\n:]*):(?<line>\d+):((?<column>\d+):)? *(?!warning|note)(?<message>[^\s\d].*)";

    // The texts that these search are a contestant's.
    private static readonly TimeSpan MatchPatience = TimeSpan.FromSeconds(2);

    public required string Id { get; init; }

    public required string Title { get; init; }

    public required string[] Extensions { get; init; }

    public required string[] Includes { get; init; }

    public required string Comment { get; init; }

    /// <summary>Empty for a language that is not compiled.</summary>
    public required string[] Compile { get; init; }

    public required string[] Run { get; init; }

    public required string[] Readable { get; init; }

    public required string[] Environment { get; init; }

    public required Regex? OutOfMemory { get; init; }

    public required string Install { get; init; }

    public required Regex? Main { get; init; }

    public required Regex Errors { get; init; }

    public required string? Example { get; init; }

    public required IReadOnlyDictionary<int, string> ExitCodes { get; init; }

    public static LanguageFile Parse(string path, string text)
    {
        var root = YamlFile.Parse(path, text).WithKeys(
            "title", "extensions", "comment", "compile", "run", "read", "install", "main", "errors", "example",
            "exit_codes", "includes", "environment", "out_of_memory");
        var id = Path.GetFileNameWithoutExtension(path).ToLowerInvariant();
        return new()
        {
            Id = id,
            Title = root.Optional("title")?.AsText() ?? id,
            Extensions = Array.ConvertAll(Words(root.Required("extensions")), ToExtension),
            Includes = root.Optional("includes") is { } includes ? Array.ConvertAll(Words(includes), ToExtension) : [],
            Comment = root.Optional("comment")?.AsText() ?? "//",
            Compile = root.Optional("compile") is { } compile ? Command(compile) : [],
            Run = Command(root.Required("run")),
            Readable = [.. root.Optional("read")?.AsList().Select(FullPath) ?? []],
            Environment =
                [.. root.Optional("environment")?.AsMap().Select(entry => $"{entry.Key}={entry.Value.AsText()}") ?? []],
            OutOfMemory = root.Optional("out_of_memory") is { } words ? Pattern(words) : null,
            Install = root.Optional("install")?.AsText() ?? "see its own instructions",
            Main = root.Optional("main") is { } main ? Pattern(main) : null,
            Errors = Pattern(root.Optional("errors") ?? root with { Content = UsualErrors }),
            Example = root.Optional("example")?.AsText(),
            ExitCodes = root.Optional("exit_codes")?.AsMap().DistinctBy(Code)
                .ToDictionary(Code, entry => entry.Value.AsText()) ?? [],
        };

        static int Code(KeyValuePair<string, YamlValue> entry) =>
            (int)(entry.Value with { Name = "an exit code", Content = entry.Key }).AsNumber(1, 255);
    }

    private static string ToExtension(string word) => "." + word.TrimStart('*', '.').TrimEnd(',').ToLowerInvariant();

    // A text is split at its spaces. A list is not, so that a word may hold one.
    private static string[] Words(YamlValue value) => value.Content is string
        ? Sdk.Attempt.Tokens(value.AsText())
        : [.. value.AsList().Select(word => word.AsText())];

    private static string[] Command(YamlValue value)
    {
        var words = Words(value);
        if (words.FirstOrDefault(word => word is "&&" or "||" or "|" or ";" or "<" or ">") is { } sign)
        {
            throw value.Error($"{value.Name} is one command, and no shell reads it, so `{sign}` has no meaning.");
        }

        var placeholders = words.SelectMany(word => Regex.Matches(word, @"\{\w+\}")).Select(match => match.Value);
        return placeholders.Except([DeclaredLanguage.MainFile, DeclaredLanguage.AllFiles]).FirstOrDefault() is { } odd
            ? throw value.Error(
                $"`{odd}` is unknown. A command may have {DeclaredLanguage.MainFile} and {DeclaredLanguage.AllFiles}.")
            : words;
    }

    private static string FullPath(YamlValue value) => Path.IsPathRooted(value.AsText())
        ? value.AsText()
        : throw value.Error($"{value.Name} must be a full path, but is `{value.AsText()}`.");

    private static Regex Pattern(YamlValue value)
    {
        try
        {
            return new(value.AsText(), RegexOptions.Multiline, MatchPatience);
        }
        catch (RegexParseException error)
        {
            throw value.Error($"{value.Name} must be a regular expression. {error.Message}");
        }
    }
}
