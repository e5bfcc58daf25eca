using System.Text.RegularExpressions;
using Judge.Core.Languages;
using Judge.Core.Tasks.Programs;

namespace Judge.Core.Tasks.Kattis;

/// <summary>Finds a package's programs, each a file or a folder, and their languages by the format's rule.</summary>
internal sealed partial class PackagePrograms(TaskTree tree, PackageConfig config, LanguageCatalog languages)
{
    /// <summary>Whether the format lets a name be. It has all others ignored.</summary>
    public static bool IsSeen(string name) => AllowedName().IsMatch(name);

    /// <summary>The programs in a folder.</summary>
    public List<string> In(string folder) =>
    [
        .. tree.List(folder)
            .Where(entry => IsSeen(entry.Name) && !IsProse(entry.Name) && entry.Name != "__pycache__")
            .Where(entry => LanguageOf(entry.Name) is not null || !languages.IsSourceOrHeader(entry.Name))
            .Select(entry => entry.Path),
    ];

    public Language? RunBy(Solution program) => KattisLanguages.RunBy(program.Language, languages);

    /// <summary>For a program that judging cannot do without.</summary>
    public Solution Require(string path, string role) => Read(path, null, out var obstacle)
        ?? throw tree.Error(path, $"this {role} is not supported: {obstacle}.");

    /// <summary>Returns null, and says why, if the judge cannot run it.</summary>
    /// <param name="path">Its file or folder.</param>
    /// <param name="code">Its language, if the package says.</param>
    /// <param name="obstacle">Why not.</param>
    public Solution? Read(string path, string? code, out string obstacle)
    {
        var files = ProgramSource.FilesOf(tree, path).FindAll(file => file.Split('/').All(IsSeen));
        var found = code is null
            ? files.Select(LanguageOf).OfType<Language>().Distinct().ToList()
            : [.. new[] { languages.Find(code) }.OfType<Language>()];
        obstacle = tree.HasFile(path + "/build") || tree.HasFile(path + "/run") ? "it has a `build` or `run` script"
            : found.Count > 1 ? $"it has both {found[0].Title} and {found[1].Title}"
            : found.Count == 0 ? $"the judge has no language for {code ?? EndingsOf(files)}"
            : "";
        if (obstacle != "")
        {
            return null;
        }

        var language = found[0];
        var program = ProgramSource.Read(tree, path, language, files is [_] ? files : files.FindAll(IsWanted));
        if (code is null && KattisLanguages.IsPython2(program))
        {
            obstacle = "it is in Python 2";
            return null;
        }

        return program with { Files = [.. program.Files.Select(Adapt)] };

        bool IsWanted(string file) => LanguageOf(file) == language
            || Language.HasExtension(file, [.. language.Extensions, .. language.HeaderExtensions]);

        SourceFile Adapt(SourceFile file) => file with
        {
            Name = Language.HasExtension(file.Name, [.. language.Extensions, .. language.HeaderExtensions])
                ? file.Name
                : Path.ChangeExtension(file.Name, language.Extensions[0]),
            Text = config.Fill(file.Text),
        };
    }

    private static bool IsProse(string name) => name.StartsWith("README", StringComparison.OrdinalIgnoreCase)
        || Path.GetExtension(name) is ".md" or ".txt" or ".yaml";

    private static string EndingsOf(List<string> files) =>
        files.Select(Path.GetExtension).FirstOrDefault(ending => ending != "") is { } ending ? ending + " files" : "it";

    [GeneratedRegex(@"\A[a-zA-Z0-9_][a-zA-Z0-9_.+-]*\z")]
    private static partial Regex AllowedName();

    private Language? LanguageOf(string file) => KattisLanguages.Of(file, languages);
}
