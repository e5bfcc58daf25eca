using System.Globalization;
using Judge.Runner.Sandbox;

namespace Judge.Core.Processes;

/// <summary>
/// Memory that the kernel holds for a process outside its resident set: pipes, sockets and shared mappings. The kernel
/// does not tell how full they are, so each counts as the most that it can hold.
/// </summary>
internal sealed class KernelMemory
{
    private static readonly long PipeKb = 16 * Environment.SystemPageSize / 1024;

    // One message may still be accepted when the buffer is all but full.
    private static readonly long SocketKb = 2 * ReadNumber("/proc/sys/net/core/wmem_default", 212_992) / 1024;

    private readonly Dictionary<string, long> before;

    /// <param name="folder">The process's folder in procfs, if what it holds now is not to be charged.</param>
    public KernelMemory(string? folder) => before = folder is null ? [] : List(folder);

    public long ReadKb(string folder)
    {
        var added = List(folder).ExceptBy(before.Keys, item => item.Key).ToList();

        // The .NET runtime makes one mapping of its own, to load the program.
        var own = added.Exists(item => char.IsDigit(item.Key[0])) ? SyscallFilter.MaxSharedBytes >> 10 : 0;
        return added.Sum(item => item.Value) - own;
    }

    private static long ReadNumber(string path, long fallback) =>
        File.Exists(path) && long.TryParse(File.ReadAllText(path), CultureInfo.InvariantCulture, out var number)
            ? number
            : fallback;

    private static Dictionary<string, long> List(string folder)
    {
        var held = new Dictionary<string, long>();
        try
        {
            // A pipe's two ends have one name.
            foreach (var name in Directory.EnumerateFiles(folder + "/fd").Select(file => new FileInfo(file).LinkTarget))
            {
                if (name?.Split(':')[0] is ("pipe" or "socket") and var kind)
                {
                    held[name] = kind == "pipe" ? PipeKb : SocketKb;
                }
            }

            // The pages stay for as long as any part of a mapping does. Its inode is the fifth field.
            var maps = File.ReadLines(folder + "/maps");
            foreach (var line in maps.Where(line => line.EndsWith("/dev/zero (deleted)", StringComparison.Ordinal)))
            {
                held[line.Split(' ')[4]] = SyscallFilter.MaxSharedBytes >> 10;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is ending, and holds nothing any more.
        }

        return held;
    }
}
