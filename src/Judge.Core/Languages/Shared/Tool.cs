using Judge.Core.Processes;

namespace Judge.Core.Languages.Shared;

/// <summary>A compiler or runtime of the system's.</summary>
/// <param name="Path">Its full path.</param>
internal sealed record Tool(string Path)
{
    /// <summary>What it reads beside the system's folders.</summary>
    public string[] Readable { get; init; } = [];

    /// <summary>Changes when the tool does.</summary>
    public string Identity =>
        SearchPath.RealFile(Path) is var file ? $"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}" : "";

    /// <param name="name">The command.</param>
    /// <param name="title">The language that needs it.</param>
    /// <param name="remedy">How to install it.</param>
    public static Tool Find(string name, string title, string remedy) =>
        !OperatingSystem.IsLinux() ? throw new JudgeFailureException($"{title} solutions can be judged on Linux only.")
        : SearchPath.Find(name) is { } path ? new(path)
        : throw new JudgeFailureException(
            $"{title} solutions need {name}, which is not on the PATH. Install it: {remedy}.");

    public static string Packages(string debian, string fedora) =>
        $"`apt install {debian}` on Debian and Ubuntu, `dnf install {fedora}` on Fedora";
}
