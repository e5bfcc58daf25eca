namespace Judge.Runner.Sandbox;

/// <summary>Reads the state of a process's threads from procfs.</summary>
internal static class ProcessThreads
{
    /// <summary>
    /// Counts the threads that run or wait only for a core, and those that the kernel has blocked, as for the disk.
    /// Without procfs, there are none.
    /// </summary>
    public static (int Running, int Blocked) Count(int processId)
    {
        if (!OperatingSystem.IsLinux())
        {
            return (0, 0);
        }

        var (running, blocked) = (0, 0);
        Span<byte> status = stackalloc byte[64];
        try
        {
            foreach (var thread in Directory.EnumerateDirectories($"/proc/{processId}/task"))
            {
                using var file = File.OpenHandle(thread + "/stat");
                var start = status[..RandomAccess.Read(file, status, 0)];

                // "id (name) state …", where the name may hold any character.
                var state = start[(start.LastIndexOf((byte)')') + 1)..] is [_, var letter, ..] ? (char)letter : ' ';
                (running, blocked) = (running + (state == 'R' ? 1 : 0), blocked + (state == 'D' ? 1 : 0));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A thread ended while it was being looked at, so the process is not at rest.
            return (running + 2, blocked);
        }

        return (running, blocked);
    }
}
