namespace Judge.Core.Files;

/// <summary>A new folder, until it is disposed. What a killed judge left goes when the next is made.</summary>
internal sealed class HeldFolder : IDisposable
{
    private const string LockEnding = ".lock";
    private readonly FileStream held;

    public HeldFolder(string parent)
    {
        Directory.CreateDirectory(parent);
        Sweep(parent);
        Path = System.IO.Path.Combine(parent, Guid.NewGuid().ToString("N"));
        held = Hold(Path + LockEnding, FileMode.CreateNew);
        Directory.CreateDirectory(Path);
    }

    public string Path { get; }

    public void Dispose()
    {
        using (held)
        {
            Remove(Path);
        }
    }

    private static FileStream Hold(string path, FileMode mode) => new(path, mode, FileAccess.ReadWrite, FileShare.None);

    private static void Sweep(string parent)
    {
        // A folder is made only once its lock is held.
        foreach (var folder in Directory.GetDirectories(parent))
        {
            try
            {
                using var abandoned = Hold(folder + LockEnding, FileMode.Open);
                Remove(folder);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // It is in use, or another judge has just removed it.
            }
        }
    }

    private static void Remove(string folder)
    {
        try
        {
            if (Directory.Exists(folder))
            {
                Directory.Delete(folder, recursive: true);
            }

            File.Delete(folder + LockEnding);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next sweep tries again.
        }
    }
}
