namespace Judge.Core.Files;

/// <summary>
/// Lets one judge at a time write in a folder. The system drops the lock when its holder ends in any way.
/// </summary>
internal static class FolderLock
{
    public const string Name = ".lock";

    public static async Task<IDisposable> TakeAsync(string folder, Action onWait, CancellationToken cancellation)
    {
        Directory.CreateDirectory(folder);
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return Open(folder, FileShare.None);
            }
            catch (IOException error) when (IsHeld(error))
            {
                if (attempt == 10)
                {
                    onWait();
                }

                await Task.Delay(50, cancellation);
            }
        }
    }

    /// <summary>For a lock that is held for moments. It gives up on a holder that has been suspended.</summary>
    public static IDisposable Take(string folder, FileShare share)
    {
        const int maxAttempts = 5000;
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return share == FileShare.None ? Open(folder, share) : Share(Path.Combine(folder, Name));
            }
            catch (IOException error) when (IsHeld(error) && attempt < maxAttempts)
            {
                Thread.Sleep(2);
            }
        }
    }

    /// <summary>A shared lock. On a network disk, .NET takes one only for a handle that cannot write.</summary>
    public static FileStream Share(string file) =>
        new(file, FileMode.OpenOrCreate, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);

    public static bool CanWrite(string folder, bool make = false)
    {
        try
        {
            if (make)
            {
                Directory.CreateDirectory(folder);
            }

            Open(folder, FileShare.ReadWrite).Dispose();
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return IsHeld(error);
        }
    }

    private static FileStream Open(string folder, FileShare share) =>
        new(Path.Combine(folder, Name), FileMode.OpenOrCreate, FileAccess.ReadWrite, share);

    // EWOULDBLOCK on Linux and on macOS, and Windows' sharing violation.
    private static bool IsHeld(Exception error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);
}
