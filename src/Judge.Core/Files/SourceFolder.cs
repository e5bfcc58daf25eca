using System.IO.Enumeration;

namespace Judge.Core.Files;

/// <summary>Lists the files that people wrote in a folder, without those that their tools left there.</summary>
internal static class SourceFolder
{
    /// <summary>The files under a folder whose names are wanted, in order.</summary>
    public static List<string> List(string folder, Func<string, bool> isWanted)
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
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && isWanted(entry.FileName.ToString()),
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
}
