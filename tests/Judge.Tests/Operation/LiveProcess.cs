using System.Globalization;

namespace Judge.Tests.Operation;

/// <summary>A process that has not ended, as procfs shows it.</summary>
internal sealed record LiveProcess(int Id, int ParentId)
{
    public const int SigStop = 19;

    /// <summary>The name that it was started by, its arguments, and the names of its threads.</summary>
    public IEnumerable<string> Names => Try<string>(() =>
    [
        .. File.ReadAllText($"/proc/{Id}/cmdline").Split('\0'),
        .. Directory.GetDirectories($"/proc/{Id}/task").Select(thread => File.ReadAllText(thread + "/comm").Trim()),
    ]);

    /// <summary>How many seccomp filters bind each of its threads.</summary>
    public int[] Filters =>
    [
        .. Directory.GetDirectories($"/proc/{Id}/task")
            .SelectMany(thread => Try(() => File.ReadAllLines(thread + "/status")))
            .Where(line => line.StartsWith("Seccomp_filters", StringComparison.Ordinal))
            .Select(line => int.Parse(line.Split('\t')[1], CultureInfo.InvariantCulture)),
    ];

    /// <summary>What its descriptors lead to, such as a path or <c>pipe:[inode]</c>.</summary>
    public string[] Held =>
        [.. Directory.GetFileSystemEntries($"/proc/{Id}/fd").Select(path => new FileInfo(path).LinkTarget ?? "")];

    public bool IsThere => All().Exists(process => process.Id == Id);

    public static List<LiveProcess> All() =>
        [.. Directory.GetDirectories("/proc").SelectMany(folder => Try(() => Read(folder)))];

    public static List<LiveProcess> DescendantsOf(int id)
    {
        var children = All().ToLookup(process => process.ParentId);
        return [.. Below(id)];

        IEnumerable<LiveProcess> Below(int parent) =>
            children[parent].SelectMany(child => Below(child.Id).Prepend(child));
    }

    private static LiveProcess[] Read(string folder) =>
        int.TryParse(Path.GetFileName(folder), out var id)
        && File.ReadAllText(folder + "/stat").Split(") ")[^1].Split(' ') is [not "Z", var parent, ..]
        && int.TryParse(parent, out var parentId)
            ? [new(id, parentId)]
            : [];

    private static T[] Try<T>(Func<T[]> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It ended meanwhile.
            return [];
        }
    }
}
