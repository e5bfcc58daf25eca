using Judge.Core.Processes;

namespace Judge.Tests.EndToEnd;

/// <summary>The judge needs no compiler but for its language, so a machine may lack them. CI may not.</summary>
internal static class Tools
{
    private static readonly Dictionary<string, string[]> ByEnding = new()
    {
        [".c"] = ["gcc"],
        [".cpp"] = ["gcc", "g++"],
        [".java"] = ["javac"],
        [".py"] = ["python3"],
        [".pas"] = ["gcc", "fpc"],
        ["pypy3"] = ["pypy3"],
    };

    /// <summary>Whether this machine can judge a file of that name, or with that flag.</summary>
    public static bool Allow(string word) => SkipReason(
        ByEnding.Where(entry => word.EndsWith(entry.Key, StringComparison.OrdinalIgnoreCase))
            .SelectMany(entry => entry.Value)) is null;

    public static string? SkipReason(IEnumerable<string> commands) =>
        Environment.GetEnvironmentVariable("CI") != "true"
        && commands.FirstOrDefault(command => SearchPath.Find(command) is null) is { } missing
            ? $"{missing} is not on the PATH."
            : null;
}
