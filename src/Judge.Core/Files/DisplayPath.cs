namespace Judge.Core.Files;

internal static class DisplayPath
{
    /// <summary>
    /// A path as a message shows it: from the current folder if it lies below that, with forward slashes.
    /// </summary>
    public static string Of(string path) =>
        WithSlashes(
            Path.IsPathRooted(path) && IsBelow(Environment.CurrentDirectory, path)
                ? Path.GetRelativePath(".", path)
                : path);

    public static string WithSlashes(string path) => path.Replace(Path.DirectorySeparatorChar, '/');

    public static bool IsBelow(string folder, string path) =>
        path.StartsWith(
            Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar, StringComparison.Ordinal);
}
