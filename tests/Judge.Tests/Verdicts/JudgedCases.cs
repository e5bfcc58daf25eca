using System.Collections.Concurrent;
using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Verdicts;

/// <summary>Judges the cases when they are first asked for, in a batch per group and set of flags.</summary>
internal static class JudgedCases
{
    private static readonly ConcurrentDictionary<(string Group, string Flags), Lazy<Task<RunRecord>>> Batches = new();

    public static async Task<SolutionResult> ResultAsync(VerdictCase item, string flags)
    {
        var run = await Batches.GetOrAdd((item.Group, flags), _ => new(() => JudgeAsync(item.Group, flags))).Value;
        return run.Results.Single(result => result.Solution == item.Name);
    }

    private static async Task<RunRecord> JudgeAsync(string group, string flags)
    {
        using var task = SmallTask.Create();
        task.Write("problem/c/right.h", File.ReadAllText(Path.Combine(VerdictCase.Folder, "right.h")));
        var batch = VerdictCase.All.Values.Where(item => item.Group == group && item.Runs.Contains(flags)).ToList();
        foreach (var file in batch.SelectMany(item => item.Files))
        {
            task.Write(file.Name, file.Text);
        }

        return (await task.Run([.. batch.Select(item => item.Name), .. Sdk.Attempt.Tokens(flags)]).RunAsync()).Report;
    }
}
