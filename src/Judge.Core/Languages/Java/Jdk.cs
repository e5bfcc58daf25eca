using Judge.Core.Files;
using Judge.Core.Languages.Shared;
using Judge.Core.Processes;

namespace Judge.Core.Languages.Java;

/// <summary>The JDK that the user's <c>javac</c> belongs to.</summary>
internal sealed record Jdk(Tool Java, string Version)
{
    /// <summary>What every JVM of the judge's is started with.</summary>
    public static string[] Flags { get; } =
    [
        // The smallest collector, and no files in /tmp.
        "-XX:+UseSerialGC", "-XX:-UsePerfData", "-XX:+DisableAttachMechanism", "-XX:-UseContainerSupport",

        // Its own remarks must not pass for an answer.
        "-Xlog:disable", "-XX:+DisplayVMOutputToStderr", "-XX:+SuppressFatalErrorMessage",
        "-Dfile.encoding=UTF-8", "-Duser.language=en", "-Duser.country=US", "-Duser.timezone=UTC",
    ];

    public static async Task<Jdk> FindAsync()
    {
        var javac = Tool.Find("javac", "Java", Tool.Packages("default-jdk-headless", "java-latest-openjdk-devel"));

        // What is on the PATH may be a version manager's script, so the one that can tell is asked.
        var sibling = Path.Combine(SearchPath.RealFile(javac.Path).DirectoryName!, "java");
        var settings = await new Tool(sibling).AskAsync("-XshowSettings:properties", "-version");
        var (home, version) = (Setting("java.home"), Setting("java.version"));
        var java = new Tool(Path.Combine(home, "bin/java"))
        {
            Readable = [home, .. SettingsOutside(home), "/proc/self", "/dev/random"],

            // Or a name with an accent could not be opened.
            Environment = ["LC_ALL=C.UTF-8"],
        };
        return new(java, version);

        string Setting(string name) =>
            settings.Split('\n', StringSplitOptions.TrimEntries)
                .FirstOrDefault(line => line.StartsWith(name + " = ", StringComparison.Ordinal))?.Split(" = ", 2)[1]
            ?? throw new JudgeFailureException($"{sibling} does not tell its {name}. Install a JDK, 11 or later.");
    }

    // Distributions keep the JDK's settings in /etc, and link to them.
    private static IEnumerable<string> SettingsOutside(string home) =>
        from folder in (string[])["conf", "conf/security", "lib"]
        where Directory.Exists(Path.Combine(home, folder))
        from file in Directory.EnumerateFiles(Path.Combine(home, folder))
        let real = SearchPath.RealFile(file).FullName
        where !DisplayPath.IsBelow(home, real)
        select real;
}
