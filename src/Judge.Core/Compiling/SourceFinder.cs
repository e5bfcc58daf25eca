using System.IO.Enumeration;
using Judge.Core.Files;

namespace Judge.Core.Compiling;

/// <summary>Turns the paths of a command line into the files to judge.</summary>
internal static class SourceFinder
{
    /// <summary>Files as given, and the sources under folders by name. No file comes twice.</summary>
    public static List<string> Find(IEnumerable<string> paths) =>
        [.. paths.SelectMany(Expand).DistinctBy(Path.GetFullPath).Select(DisplayPath.WithSlashes)];

    public static List<string> Under(string folder)
    {
        // Hidden files hold editors' and archivers' copies; bin and obj hold what `dotnet build` wrote.
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            IgnoreInaccessible = false,
            AttributesToSkip = FileAttributes.Hidden,
        };
        var files = new FileSystemEnumerable<string>(folder, (ref entry) => entry.ToSpecifiedFullPath(), options)
        {
            ShouldIncludePredicate = (ref entry) =>
                !entry.IsDirectory && Source.LanguageOf(entry.FileName.ToString()) is not null,
            ShouldRecursePredicate = (ref entry) =>
                !entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && !IsBuildOutput(entry),
        };
        try
        {
            return [.. files.Order(StringComparer.Ordinal)];
        }
        catch (UnauthorizedAccessException error)
        {
            throw new BadInputException($"{folder}: a folder cannot be read. {error.Message}");
        }
    }

    private static bool IsBuildOutput(FileSystemEntry folder) =>
        folder.FileName is "bin" or "obj" && Directory.EnumerateFiles(folder.Directory.ToString(), "*.*proj").Any();

    private static List<string> Expand(string path) =>
        File.Exists(path) ? [path]
        : !Directory.Exists(path) ? throw new BadInputException($"{path}: there is no such file or folder.")
        : Under(path) is [_, ..] files ? files
        : throw new BadInputException($"{path}: the folder holds no {Source.Extensions} file.");
}
