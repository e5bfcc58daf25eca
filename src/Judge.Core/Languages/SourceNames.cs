using System.Text;
using System.Text.RegularExpressions;
using Judge.Core.Files;

namespace Judge.Core.Languages;

/// <summary>The names that a solution's files have for its compiler.</summary>
internal static partial class SourceNames
{
    // In bytes, any name of this length fits a file system, and so does a path of the deepest folders.
    private const int MaxFileLength = 80;
    private const int MaxFolderBytes = 80;

    /// <summary>Each path from the folder that they share, without what a disk or an include cannot take.</summary>
    /// <param name="sources">Each under a path with forward slashes, and no step upwards.</param>
    public static string[] Of(IReadOnlyList<NamedText> sources)
    {
        var paths = sources.Select(source => source.Name).ToList();

        // A folder that an import starts at is a package, and stays.
        var packages = sources.SelectMany(source => ImportStart().Matches(source.Text))
            .Select(import => import.Groups[1].Value)
            .Except(paths.Select(Path.GetFileNameWithoutExtension))
            .ToHashSet();
        var split = paths.Select(path => path.Split('/')).ToList();
        var shared = 0;
        while (split.TrueForAll(steps => steps.Length > shared + 1 && steps[shared] == split[0][shared])
            && !(packages.Contains(split[0][shared]) && Array.LastIndexOf(split[0], split[0][shared]) == shared))
        {
            shared++;
        }

        // In an archive, a folder may have the name of a file beside it.
        var files = paths.ToHashSet();
        return
        [
            .. split.Select(steps => string.Join('/', steps.Index().Skip(shared).Select(step =>
                step.Index == steps.Length - 1
                    ? OfFile(step.Item)
                    : OfFolder(step.Item, files.Contains(string.Join('/', steps[..(step.Index + 1)])))))),
        ];
    }

    [GeneratedRegex("""^[ \t]*(?:from[ \t]+|import[ \t]+|#[ \t]*include[ \t]*")(\w+)""", RegexOptions.Multiline)]
    private static partial Regex ImportStart();

    private static string OfFile(string name) => name.Length <= MaxFileLength && IsPlain(name)
        ? name
        : Digest("file", name)
            + string.Concat(Path.GetExtension(name).Take(8).Where(each => char.IsAsciiLetter(each) || each == '.'));

    private static string OfFolder(string name, bool isFileToo) =>
        !isFileToo && Encoding.UTF8.GetByteCount(name) <= MaxFolderBytes && IsPlain(name)
            ? name
            : Digest("folder", name);

    private static string Digest(string kind, string name) => kind + Sha256.Of(kind, name)[..12];

    private static bool IsPlain(string name) =>
        !name.Any(character => char.IsControl(character) || character is '"' or '\\' or ':');
}
