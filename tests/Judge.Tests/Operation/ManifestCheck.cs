using CliWrap;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Operation;

internal static class ManifestCheck
{
    /// <summary>Compares a task's tests with its manifest, without the judge's help.</summary>
    public static Task<Outcome> RunAsync(TempFolder task) => CliWrap.Cli.Wrap("sha256sum")
        .WithArguments(["--check", "--quiet", "manifest.sha256"])
        .WithWorkingDirectory(task["testdata"])
        .WithValidation(CommandResultValidation.None)
        .RunAsync();
}
