namespace Judge.Core.Files;

internal static class NewFolder
{
    /// <summary>Returns the full path of a folder that is missing, or holds nothing but a git repository.</summary>
    public static string Check(string given)
    {
        if (given.Length == 0 || File.Exists(given))
        {
            throw new BadInputException($"`{given}` cannot be a folder. Give the name of a new or empty one.");
        }

        var root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(given));
        try
        {
            return Directory.Exists(root)
                && Directory.EnumerateFileSystemEntries(root).Any(entry => Path.GetFileName(entry) != ".git")
                    ? throw new BadInputException($"{given}: the folder is not empty. Give a new or empty one.")
                    : root;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{given}: the folder cannot be read. {error.Message}");
        }
    }
}
