using Judge.Core.Files;
using Judge.Core.Files.Trees;

namespace Judge.Core.Languages;

/// <summary>Turns paths into solutions.</summary>
internal sealed class SolutionFinder(LanguageChoice languages)
{
    /// <summary>Told of a file whose encoding is in doubt.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>A solution for each file, and for each source under a folder. No file comes twice.</summary>
    /// <param name="paths">Files and folders.</param>
    /// <param name="passOver">Told of each file in a folder that is not taken.</param>
    public List<SolutionFiles> FindEach(IReadOnlyList<string> paths, Action<string>? passOver = null)
    {
        // A choice for one lone file holds whatever that is called.
        var forced = paths is [var only] && File.Exists(only) ? languages.Only : null;
        return
        [
            .. paths.SelectMany(path => Expand(path, passOver)).DistinctBy(Path.GetFullPath)
                .Select(DisplayPath.WithSlashes)
                .Select(path => new SolutionFiles(
                    path, [path], forced ?? languages.OfNamed(path), () => ReadFile(path, path, forced))),
        ];
    }

    /// <summary>A solution for each folder or archive, and one of all the other files that are named.</summary>
    /// <param name="paths">Files and folders.</param>
    /// <param name="passOver">Told of each file that is not taken.</param>
    public List<SolutionFiles> FindProjects(IReadOnlyList<string> paths, Action<string>? passOver = null)
    {
        var project = new Project(languages, Warn, passOver);
        var given = paths.Select(Path.TrimEndingDirectorySeparator).DistinctBy(Path.GetFullPath)
            .Select(DisplayPath.WithSlashes).ToLookup(path => Directory.Exists(path) || IsArchive(path));
        var files = given[false].SelectMany(path => Expand(path, passOver)).ToList();
        return
        [
            .. files.Count > 1 ? [project.OfFiles(files)] : FindEach(files),
            .. given[true].Select(path => Directory.Exists(path) ? project.OfFolder(path) : project.OfArchive(path)),
        ];
    }

    public List<string> SourcesUnder(string folder, Action<string>? passOver = null)
    {
        var all = SourceFolder.List(folder)
            .ToLookup(found => found.Item is FileItem && languages.Catalog.Of(found.Path) is not null);
        foreach (var (path, _) in all[false])
        {
            passOver?.Invoke(DisplayPath.WithSlashes(path));
        }

        return [.. all[true].Select(found => found.Path)];
    }

    public Solution ReadFile(string path) => ReadFile(path, DisplayPath.Of(path), null);

    private static bool IsArchive(string path) => Item.OnDisk(path) is { } item && Unpacker.IsArchive(item);

    private Solution ReadFile(string path, string name, Language? forced)
    {
        if (IsArchive(path))
        {
            throw new BadInputException(
                $"{DisplayPath.Of(path)}: this is an archive. To judge it as one solution, give --project. "
                + "For a class's work, use `grade`.");
        }

        var language = forced ?? languages.OfNamed(path);
        var text = TextFile.ReadText(path, language is null ? null : Warn, language?.LineComment ?? "");
        return language is not null ? Solution.OfOneFile(name, language, text) : throw new BadInputException(
            $"{DisplayPath.Of(path)}: a solution's name must end in {languages.Catalog.ExtensionList}. "
            + "For another, give --language.");
    }

    private List<string> Expand(string path, Action<string>? passOver) =>
        File.Exists(path) ? [path]
        : !Directory.Exists(path) ? throw new BadInputException($"{path}: there is no such file or folder.")
        : SourcesUnder(path, passOver) is [_, ..] files ? files
        : throw new BadInputException($"{path}: the folder holds no {languages.Catalog.ExtensionList} file.");
}
