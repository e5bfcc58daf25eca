using Judge.Core.Records;
using Judge.Core.Reports;

namespace Judge.Cli.Reports;

internal static class StressHint
{
    /// <summary>The call that looks for a small failing input; null if there is one, or size is the trouble.</summary>
    public static string? For(RunRecord run, SolutionResult result, Failure failure)
    {
        if (failure.Test is not { Input: null, Verdict: Verdict.WA or Verdict.RE })
        {
            return null;
        }

        var file = result.Solution.StartsWith('-') ? "./" + result.Solution : result.Solution;

        // Left to itself, stress might stop at a failure in a subtask that the user has set aside.
        string[] subtask = run.SkippedSubtasks.Count > 0 ? ["--subtask", $"{failure.Subtasks[0]}"] : [];
        return CommandText.Of(["stress", file, .. subtask, .. CommandText.NamingTask(run.TaskFolder)]);
    }
}
