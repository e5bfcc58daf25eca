namespace Judge.Core.Processes;

/// <summary>Finds the system's programs by the user's PATH.</summary>
internal static class SearchPath
{
    public static string? Find(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Where(Path.IsPathRooted)
            .Select(folder => Path.Combine(folder, name))

            // ccache's stand-in would write in the home folder.
            .FirstOrDefault(path => RealFile(path) is { Exists: true, Name: not "ccache" });

    /// <summary>The file that a path leads to, through any links.</summary>
    public static FileInfo RealFile(string path)
    {
        try
        {
            return File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return new(path);
        }
    }
}
