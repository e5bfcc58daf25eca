using Judge.Core.Files;

namespace Judge.Core.Languages;

/// <summary>Turns paths into solutions.</summary>
internal sealed class SolutionFinder(LanguageCatalog languages)
{
    /// <summary>A solution for each file, and for each source under a folder. No file comes twice.</summary>
    public List<SolutionFiles> FindEach(IEnumerable<string> paths) =>
    [
        .. paths.SelectMany(Expand).DistinctBy(Path.GetFullPath).Select(DisplayPath.WithSlashes)
            .Select(path => new SolutionFiles(path, [path], languages.Of(path), () => ReadFile(path, path))),
    ];

    public List<string> SourcesUnder(string folder) =>
        SourceFolder.List(folder, name => languages.Of(name) is not null);

    public Solution ReadFile(string path, string? name = null)
    {
        var text = TextFile.ReadText(path);
        var language = languages.Of(path) ?? throw new BadInputException(
            $"{DisplayPath.Of(path)}: a solution's name must end in {languages.ExtensionList}.");
        return Solution.OfOneFile(name ?? DisplayPath.Of(path), language, text);
    }

    private List<string> Expand(string path) =>
        File.Exists(path) ? [path]
        : !Directory.Exists(path) ? throw new BadInputException($"{path}: there is no such file or folder.")
        : SourcesUnder(path) is [_, ..] files ? files
        : throw new BadInputException($"{path}: the folder holds no {languages.ExtensionList} file.");
}
