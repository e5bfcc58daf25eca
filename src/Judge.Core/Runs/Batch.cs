using Judge.Core.Judging;
using Judge.Core.Records;

namespace Judge.Core.Runs;

/// <summary>Entries that are judged side by side, each to one result.</summary>
/// <param name="Activity">What the work is called while it goes on.</param>
/// <param name="Count">How many there are.</param>
/// <param name="JudgeAsync">Judges the entry of an index, with so many jobs.</param>
internal sealed record Batch(
    string Activity, int Count, Func<SolutionJudge, int, int, CancellationToken, Task<SolutionResult>> JudgeAsync)
{
    /// <summary>Adds to the record what else is known so far: before the first result, and after the last.</summary>
    public Func<RunRecord, RunRecord> Complete { get; init; } = record => record;
}
