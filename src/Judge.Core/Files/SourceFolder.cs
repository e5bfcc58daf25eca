using Judge.Core.Files.Trees;

namespace Judge.Core.Files;

/// <summary>Lists the files that people wrote in a folder, without those that their tools left there.</summary>
internal static class SourceFolder
{
    private const int MaxDepth = 40;

    // What IDEs and build tools write among the sources.
    private static readonly string[] GeneratedEndings =
        [".g.cs", ".g.i.cs", "AssemblyInfo.cs", ".AssemblyAttributes.cs"];

    /// <summary>What <see cref="Walk(FolderItem, string)"/> finds under a folder on disk, by path.</summary>
    public static List<(string Path, Item Item)> List(string folder) =>
    [
        .. Walk((FolderItem)Item.OnDisk(folder)!, Path.EndsInDirectorySeparator(folder) ? folder : folder + "/")
            .OrderBy(found => found.Path, StringComparer.Ordinal),
    ];

    /// <summary>The files under a folder, and the links to folders, which are not followed.</summary>
    /// <param name="folder">The folder.</param>
    /// <param name="prefix">What each path starts with.</param>
    public static IEnumerable<(string Path, Item Item)> Walk(FolderItem folder, string prefix) =>
        Walk(folder, prefix, depth: 0);

    private static IEnumerable<(string Path, Item Item)> Walk(FolderItem folder, string prefix, int depth)
    {
        var items = depth <= MaxDepth
            ? folder.List()
            : throw new BadInputException($"{prefix}: folders lie more than {MaxDepth} deep here.");
        return items.Where(item => !item.IsLitter).SelectMany(item => item switch
        {
            FolderItem { IsLink: false } inner =>
                IsToolsOwn(inner, folder.Name, items) ? [] : Walk(inner, $"{prefix}{item.Name}/", depth + 1),
            _ when Array.Exists(GeneratedEndings, end => item.Name.EndsWith(end, StringComparison.Ordinal)) => [],
            _ => [(prefix + item.Name, item)],
        });
    }

    /// <summary>
    /// Whether a folder holds what a build wrote, what a package manager fetched, or a project's unit tests.
    /// </summary>
    private static bool IsToolsOwn(FolderItem folder, string parent, IReadOnlyList<Item> beside) => folder.Name switch
    {
        "bin" or "obj" => beside.Any(item => Path.GetExtension(item.Name).EndsWith("proj", StringComparison.Ordinal))
            || (folder.Name == "obj" && Has(folder.List(), "Debug", "Release", "project.assets.json")),
        "target" or "build" when Has(beside, "pom.xml", "build.gradle", "build.gradle.kts") => true,
        "test" => parent == "src" && Has(beside, "main"),
        "node_modules" or "__pycache__" or "site-packages" or "CMakeFiles" => true,

        // A build in the source's own folder has a cache too.
        _ => folder.List() is var within
            && (Has(within, "pyvenv.cfg") || (Has(within, "CMakeCache.txt") && !Has(within, "CMakeLists.txt"))),
    };

    private static bool Has(IReadOnlyList<Item> items, params string[] names) =>
        items.Any(item => names.Contains(item.Name));
}
