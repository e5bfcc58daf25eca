namespace Judge.Runner.Sandbox;

/// <summary>Reads the state of a process's threads from procfs.</summary>
internal static class ProcessThreads
{
    /// <summary>
    /// Counts the threads that run, or wait only for a core or the disk. Without procfs, there are none.
    /// </summary>
    public static int CountRunnable(int processId)
    {
        if (!OperatingSystem.IsLinux())
        {
            return 0;
        }

        var count = 0;
        Span<byte> status = stackalloc byte[64];
        try
        {
            foreach (var thread in Directory.EnumerateDirectories($"/proc/{processId}/task"))
            {
                using var file = File.OpenHandle(thread + "/stat");
                var start = status[..RandomAccess.Read(file, status, 0)];

                // "id (name) state …", where the name may hold any character.
                count += start[(start.LastIndexOf((byte)')') + 1)..] is [_, (byte)'R' or (byte)'D', ..] ? 1 : 0;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A thread ended while it was being looked at, so the process is not at rest.
            return int.MaxValue;
        }

        return count;
    }
}
