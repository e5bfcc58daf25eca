using Judge.Core.Records;
using Judge.Core.Reports;

namespace Judge.Cli.Reports;

internal static class StressHint
{
    /// <summary>The call that looks for a small failing input; null if there is one, or size is the trouble.</summary>
    public static string? For(RunRecord run, SolutionResult result, Failure failure)
    {
        if (run.Task.Format is not null || run.Task.IsInteractive == true
            || failure.Test is not { Input: null, Verdict: Verdict.WA or Verdict.RE })
        {
            return null;
        }

        var files = result.Files?.Select(file => file.Path).ToList() ?? [];
        var paths = files.Count > 0 && result.Solution == string.Join(" + ", files) ? files : [result.Solution];
        string[] language =
            result.Language?.Id is { } id && run.Languages?.Contains(id) == true ? ["--language", id] : [];

        // Left to itself, stress might stop at a failure in a subtask that the user has set aside.
        string[] subtask = run.SkippedSubtasks.Count > 0 ? ["--subtask", $"{failure.Subtasks[0]}"] : [];
        var task = CommandText.NamingTask(run.TaskFolder);
        return CommandText.Of(["stress", .. paths.Select(CommandText.Path), .. language, .. subtask, .. task]);
    }
}
