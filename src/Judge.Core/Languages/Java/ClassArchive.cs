using Judge.Core.Languages.Shared;

namespace Judge.Core.Languages.Java;

/// <summary>
/// The JDK's classes that one kind of JVM needs, in the form that it maps instead of loading (class-data sharing). It
/// has none of the host's or a solution's, so it fits any class path.
/// </summary>
internal sealed record ClassArchive(string Name)
{
    public static ClassArchive ForCompiling { get; } = new("compiling");

    public static ClassArchive ForExecuting { get; } = new("executing");

    /// <summary>Makes a JVM list the classes that it loads.</summary>
    public string ListingFlag => $"-XX:DumpLoadedClassList={List}";

    private string List => Name + ".classlist";

    private string Archive => Name + ".jsa";

    /// <summary>Makes it from that list and the JDK's own. If the JVM cannot, there is none.</summary>
    public async Task TryMakeAsync(WorkFolder folder, Tool java, CancellationToken cancellation)
    {
        string[] lists = [Path.Combine(Path.GetDirectoryName(java.Path)!, "../lib/classlist"), folder[List]];

        // Newer lists number their lines, each from 0.
        var classes = lists.Where(File.Exists).SelectMany(File.ReadAllLines)
            .Where(line => !line.Contains("judge/", StringComparison.Ordinal)
                && !line.Contains("source:", StringComparison.Ordinal))
            .Select(line => line.Split(" id: ")[0]);
        folder.Write([new(List, string.Join('\n', classes.Distinct()) + "\n")]);
        string[] arguments =
        [
            .. Jdk.Flags, "-Xmx256m", "-Xshare:dump", $"-XX:SharedClassListFile={List}",
            $"-XX:SharedArchiveFile={Archive}",
        ];
        if (await folder.RunAsync(java, arguments, cancellation) is not null)
        {
            File.Delete(folder[Archive]);
        }

        File.Delete(folder[List]);
    }

    /// <summary>For a JVM that starts in a folder. Relative, as the cache's own path may hold a colon.</summary>
    public string[] Flags(string host, string folder) => File.Exists(Path.Combine(host, Archive))
        ? [$"-XX:SharedArchiveFile={Path.GetRelativePath(folder, Path.Combine(host, Archive))}"]
        : [];
}
