namespace Judge.Core.Files;

internal static class Fingerprint
{
    /// <summary>
    /// A text that changes when any of the files does. Small files count by content, whatever their time stamps say.
    /// </summary>
    public static string Of(IEnumerable<string> paths) =>
        Sha256.Of(paths.Select(path => $"{path} {Of(new FileInfo(path))}"));

    private static string Of(FileInfo file)
    {
        try
        {
            // A pipe has no length, and reading it would take its content away.
            return file.Length is 0 or > TextFile.MaxSourceBytes
                || file.LinkTarget is not null && file.ResolveLinkTarget(true) is FileInfo { Length: 0 }
                ? $"{file.Length} {file.LastWriteTimeUtc.Ticks}"
                : Sha256.Of(File.ReadAllBytes(file.FullName));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "unreadable";
        }
    }
}
