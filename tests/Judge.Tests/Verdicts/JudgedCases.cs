using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Verdicts;

/// <summary>Judges all cases, in a batch per set of options: once with warm runners, and once strictly.</summary>
public sealed class JudgedCases : IAsyncLifetime
{
    internal Dictionary<string, SolutionResult> Warm { get; } = [];

    internal Dictionary<string, SolutionResult> Strict { get; } = [];

    public async Task InitializeAsync()
    {
        using var task = SmallTask.Create();
        task.Write("problem/c/right.h", File.ReadAllText(Path.Combine(VerdictCase.Folder, "right.h")));
        foreach (var batch in VerdictCase.All.Values.GroupBy(item => item.Options))
        {
            batch.ToList().ForEach(item => task.Write(item.Name, item.Source));
            string[] arguments =
            [
                "run", "--format", "json", .. batch.Select(item => item.Name),
                .. batch.Key.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            ];
            await JudgeAsync(task, arguments, Warm);
            await JudgeAsync(task, [.. arguments, "--strict"], Strict);
        }
    }

    public Task DisposeAsync() => Task.CompletedTask;

    private static async Task JudgeAsync(TempFolder task, string[] arguments, Dictionary<string, SolutionResult> into)
    {
        var outcome = await task.CallAsync(arguments);
        foreach (var result in outcome.Report.Results)
        {
            into[result.Solution] = result;
        }
    }
}
