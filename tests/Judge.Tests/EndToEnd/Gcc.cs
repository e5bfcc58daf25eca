namespace Judge.Tests.EndToEnd;

/// <summary>The judge needs gcc and g++ only for C and C++, so a machine may lack them. CI may not.</summary>
internal static class Gcc
{
    public static bool IsInstalled { get; } =
        Environment.GetEnvironmentVariable("CI") == "true" || (IsOnPath("gcc") && IsOnPath("g++"));

    public static string? SkipReason => IsInstalled ? null : "gcc and g++ are not on the PATH.";

    /// <summary>Whether this machine can judge a file of that name.</summary>
    public static bool Allows(string file) => IsInstalled || file.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    private static bool IsOnPath(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, name)));
}
