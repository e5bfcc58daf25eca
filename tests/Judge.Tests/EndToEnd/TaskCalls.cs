using CliWrap;
using Judge.Core.Records;

namespace Judge.Tests.EndToEnd;

/// <summary>Calls of the judge from within a task's folder.</summary>
internal static class TaskCalls
{
    public const string Reference = "solutions/accepted/balance.cs";

    public static Command Call(this TempFolder task, params string[] arguments) =>
        JudgeCli.Command(arguments).WithWorkingDirectory(task.Root);

    public static Task<Outcome> CallAsync(this TempFolder task, params string[] arguments) =>
        task.Call(arguments).RunAsync();

    /// <summary>Calls <c>run</c> for a JSON report.</summary>
    public static Command Run(this TempFolder task, params string[] arguments) =>
        task.Call(["run", "--format", "json", .. arguments]);

    public static async Task<SolutionResult> JudgeAsync(this TempFolder task, params string[] arguments) =>
        (await task.Run(arguments).RunAsync()).Report.Results.ShouldHaveSingleItem();

    public static Command WithVariable(this Command command, string name, string value) =>
        command.WithEnvironmentVariables(
            new Dictionary<string, string?>(command.EnvironmentVariables) { [name] = value });
}
