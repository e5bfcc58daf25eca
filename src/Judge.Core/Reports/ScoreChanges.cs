using Judge.Core.Records;
using Judge.Core.Reports.Storage;

namespace Judge.Core.Reports;

/// <summary>Tells whether a solution got better since it was last judged on the same subtasks and limits.</summary>
internal sealed class ScoreChanges
{
    private readonly Dictionary<(string Task, Limits Limits, string Skipped, string Solution), decimal> lastScores = [];

    /// <summary>Takes the next run in time. Returns the points that its solution gained, if it has just one.</summary>
    public decimal Advance(RunSummary run)
    {
        var change = 0m;
        foreach (var result in run.Results.Where(result => run.Input is null && result.Verdict != Verdict.JE))
        {
            var key = (run.Task, run.Limits, string.Join(',', run.SkippedSubtasks), result.Solution);
            change = result.Score - lastScores.GetValueOrDefault(key, result.Score);
            lastScores[key] = result.Score;
        }

        return run.Results.Count == 1 ? change : 0;
    }
}
