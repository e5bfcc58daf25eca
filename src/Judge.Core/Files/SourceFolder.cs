using System.IO.Enumeration;

namespace Judge.Core.Files;

/// <summary>Lists the files that people wrote in a folder, without those that their tools left there.</summary>
internal static class SourceFolder
{
    /// <summary>The files under a folder whose names are wanted, in order.</summary>
    public static List<string> List(string folder, Func<string, bool> isWanted)
    {
        // Hidden files hold editors' and archivers' copies.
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
                !entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && !IsToolsOwn(entry),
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

    /// <summary>
    /// Whether a folder holds what a build wrote, what a package manager fetched, or a project's unit tests.
    /// </summary>
    private static bool IsToolsOwn(FileSystemEntry folder)
    {
        var (path, parent) = (folder.ToFullPath(), folder.Directory.ToString());
        return folder.FileName switch
        {
            "bin" or "obj" => Directory.EnumerateFiles(parent, "*.*proj").Any(),
            "target" or "build" when Has(parent, "pom.xml", "build.gradle", "build.gradle.kts") => true,
            "test" => Path.GetFileName(parent) == "src" && Directory.Exists(Path.Combine(parent, "main")),
            "__MACOSX" or "node_modules" => true,

            // A build in the source's own folder has a cache too.
            _ => Has(path, "pyvenv.cfg") || folder.FileName is "CMakeFiles"
                || (Has(path, "CMakeCache.txt") && !Has(path, "CMakeLists.txt")),
        };

        static bool Has(string place, params string[] names) =>
            Array.Exists(names, name => File.Exists(Path.Combine(place, name)));
    }
}
