using CliWrap;

namespace Judge.Tests.EndToEnd;

/// <summary>The files that scripts/judge starts, for tests that must move them, or start them in another way.</summary>
internal static class BuiltTool
{
    public static string DotNet => Core.Processes.DotNet.Program;

    /// <summary>Returns the path of the copy's Judge.Cli.dll.</summary>
    public static async Task<string> CopyToAsync(TempFolder folder)
    {
        var assembly = await FindAsync();
        await CliWrap.Cli.Wrap("cp").WithArguments(["-R", Path.GetDirectoryName(assembly)!, folder["tool"]])
            .ExecuteAsync();
        return folder["tool/Judge.Cli.dll"];
    }

    /// <summary>Returns the path of Judge.Cli.dll, from the shell's trace of the script.</summary>
    public static async Task<string> FindAsync()
    {
        const string assignment = "+ tool=";
        var traced = await JudgeCli.Command(["--version"]).Under("sh", "-x").RunAsync();
        var line = traced.ShouldExitWith(0).Errors.Split('\n')
            .Single(line => line.StartsWith(assignment, StringComparison.Ordinal));
        return Path.Combine(line[assignment.Length..].Trim('\''), "Judge.Cli.dll");
    }

    /// <summary>Starts the given copy of the tool in place of scripts/judge.</summary>
    public static Command From(this Command command, string assembly) =>
        command.WithTargetFile(assembly).Under(DotNet);
}
