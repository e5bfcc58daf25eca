namespace Judge.Core.Languages.Shared;

/// <summary>The system's gcc and g++, which also build the judge's own small C files.</summary>
internal static class Gcc
{
    public const string Output = "product";
    public const string PlainDiagnostics = "-fdiagnostics-plain-output";

    public static Tool FindC(string title) => Tool.Find("gcc", title, Tool.Packages("gcc", "gcc"));

    public static Tool FindCpp(string title) => Tool.Find("g++", title, Tool.Packages("g++", "gcc-c++"));

    /// <summary>Compiles a C file that is embedded in this assembly, and returns the path of the outcome.</summary>
    public static async Task<string> BuildOwnAsync(
        Tool gcc, Workshop workshop, string name, string[] flags, CancellationToken cancellation)
    {
        var folder = await workshop.BuildOwnAsync(
            gcc,
            [name],
            [PlainDiagnostics, "-x", "c", "-O2", .. flags, name, "-o", Output],
            "Is it version 11 or later, and are the C library's headers installed?",
            finish: null,
            cancellation);
        return Path.Combine(folder, Output);
    }
}
