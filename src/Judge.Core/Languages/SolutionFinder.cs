using Judge.Core.Files;
using Judge.Core.Processes;
using Judge.Core.Text;

namespace Judge.Core.Languages;

/// <summary>Turns paths into solutions.</summary>
/// <param name="languages">All languages.</param>
/// <param name="chosen">Those that the user has asked for. Each replaces the default of its own extensions.</param>
internal sealed class SolutionFinder(LanguageCatalog languages, params IReadOnlyList<Language> chosen)
{
    private const int MaxFiles = 500;
    private const int MaxBytes = 8 << 20;

    /// <summary>Told of a file whose encoding is in doubt.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>A solution for each file, and for each source under a folder. No file comes twice.</summary>
    public List<SolutionFiles> FindEach(IReadOnlyList<string> paths)
    {
        // A choice for one lone file holds whatever that is called.
        var forced = paths is [var only] && File.Exists(only) && chosen is [var language] ? language : null;
        return
        [
            .. paths.SelectMany(Expand).DistinctBy(Path.GetFullPath).Select(DisplayPath.WithSlashes).Select(path =>
                new SolutionFiles(path, [path], forced ?? LanguageOf(path), () => ReadFile(path, path, forced))),
        ];
    }

    /// <summary>A solution for each folder, and one of all the files that are named themselves.</summary>
    public List<SolutionFiles> FindProjects(IReadOnlyList<string> paths)
    {
        var given = paths.Select(Path.TrimEndingDirectorySeparator).DistinctBy(Path.GetFullPath)
            .Select(DisplayPath.WithSlashes).ToLookup(Directory.Exists);
        var files = given[false].SelectMany(Expand).ToList();
        return
        [
            .. files.Count > 1 ? [Project(string.Join(" + ", files), () => files)] : FindEach(files),
            .. given[true]
                .Select(folder => Project(folder, () => SourceFolder.List(folder, languages.IsSourceOrHeader))),
        ];
    }

    public List<string> SourcesUnder(string folder) =>
        SourceFolder.List(folder, name => languages.Of(name) is not null);

    public Solution ReadFile(string path) => ReadFile(path, DisplayPath.Of(path), null);

    private static string CommonFolder(IEnumerable<string> paths) => paths
        .Select(path => Path.GetDirectoryName(Path.GetFullPath(path))!)
        .Aggregate((common, folder) =>
        {
            while (folder != common && !DisplayPath.IsBelow(common, folder)
                && Path.GetDirectoryName(common) is { } above)
            {
                common = above;
            }

            return common;
        });

    private Language? LanguageOf(string path) =>
        chosen.FirstOrDefault(language => Language.HasExtension(path, language.Extensions))
        ?? languages.Of(path)
        ?? (chosen is [var only] && !languages.IsSourceOrHeader(path) ? only : null);

    private Solution ReadFile(string path, string name, Language? forced)
    {
        var language = forced ?? LanguageOf(path);
        var text = TextFile.ReadText(path, language is null ? null : Warn, language?.LineComment ?? "");
        return language is not null ? Solution.OfOneFile(name, language, text) : throw new BadInputException(
            $"{DisplayPath.Of(path)}: a solution's name must end in {languages.ExtensionList}. "
            + "For another, give --language.");
    }

    private SolutionFiles Project(string name, Func<List<string>> list)
    {
        try
        {
            var paths = list();
            var language = LanguageOfAll(name, paths);
            paths = paths.FindAll(
                path => LanguageOf(path) == language || Language.HasExtension(path, language.HeaderExtensions));
            return new(name, paths, language, () => ReadProject(name, language, paths));
        }
        catch (BadInputException refusal)
        {
            // In a batch, that costs only its own row.
            return new(name, [], null, () => throw refusal);
        }
    }

    private Language LanguageOfAll(string name, List<string> paths)
    {
        var found = paths.Where(path => LanguageOf(path) is not null).DistinctBy(LanguageOf).ToList();
        return (found.FindAll(path => chosen.Contains(LanguageOf(path))) is [_, ..] wanted ? wanted : found) switch
        {
            [var path] => LanguageOf(path)!,
            [] => throw new BadInputException($"{name}: there is no {languages.ExtensionList} file."),
            var mixed => throw new BadInputException(
                $"{name}: a solution has one language, but {mixed[0]} is {LanguageOf(mixed[0])!.Title} and {mixed[1]} "
                + $"is {LanguageOf(mixed[1])!.Title}. Leave one out, or choose with --language."),
        };
    }

    private Solution ReadProject(string name, Language language, List<string> paths)
    {
        if (paths.Count > MaxFiles
            || paths.Sum(path => SearchPath.RealFile(path) is { Exists: true } file ? file.Length : 0) > MaxBytes)
        {
            throw new BadInputException(
                $"{name}: a solution may have up to {MaxFiles} files, of {Quantity.Memory(MaxBytes >> 10)} together.");
        }

        var root = CommonFolder(paths);
        var files = paths.Select(path => new SourceFile(
            DisplayPath.WithSlashes(Path.GetRelativePath(root, path)),
            DisplayPath.WithSlashes(path),
            TextFile.ReadText(path, Warn, language.LineComment)));
        return new(name, language, [.. files]);
    }

    private List<string> Expand(string path) =>
        File.Exists(path) ? [path]
        : !Directory.Exists(path) ? throw new BadInputException($"{path}: there is no such file or folder.")
        : SourcesUnder(path) is [_, ..] files ? files
        : throw new BadInputException($"{path}: the folder holds no {languages.ExtensionList} file.");
}
