using System.ComponentModel;
using System.Text;
using CliWrap;
using CliWrap.Buffered;
using Judge.Core.Processes;

namespace Judge.Core.Languages.Shared;

/// <summary>A compiler or runtime of the system's.</summary>
/// <param name="Path">Its full path.</param>
internal sealed record Tool(string Path)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    /// <summary>What it reads beside the system's folders.</summary>
    public string[] Readable { get; init; } = [];

    /// <summary>Its variables, as NAME=value.</summary>
    public string[] Environment { get; init; } = ["LC_ALL=C"];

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

    /// <summary>
    /// Asks it about itself, as the user would: with their environment, and no sandbox. Returns what it printed.
    /// </summary>
    public async Task<string> AskAsync(params string[] arguments)
    {
        using var patience = new CancellationTokenSource(Patience);
        try
        {
            var answer = await Cli.Wrap(Path).WithArguments(arguments).WithValidation(CommandResultValidation.None)
                .ExecuteBufferedAsync(Encoding.UTF8, patience.Token);
            return !answer.IsSuccess
                ? throw new JudgeFailureException(
                    $"{Path} does not work. Install it again. {answer.StandardError.Trim()}")
                : (answer.StandardOutput.Length > 0 ? answer.StandardOutput : answer.StandardError).Trim();
        }
        catch (Exception error) when (error is Win32Exception or OperationCanceledException)
        {
            throw new JudgeFailureException($"{Path} does not answer. {error.GetBaseException().Message}", error);
        }
    }
}
