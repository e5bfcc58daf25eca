using Judge.Core.Records;

namespace Judge.Core.Judging;

/// <summary>
/// The scoring rules: a subtask gives all its points or none, and the first failure names the verdict.
/// </summary>
internal static class Scorer
{
    public static SubtaskResult Score(Subtask subtask, IReadOnlyList<TestResult> tests)
    {
        var verdict = Combine([.. tests.Select(test => test.Verdict)]);
        return new(subtask.Id, verdict == Verdict.AC ? subtask.Points : 0, subtask.Points, verdict, tests);
    }

    public static SolutionResult Score(string name, IReadOnlyList<SubtaskResult> subtasks) => new()
    {
        Solution = name,
        Score = subtasks.Sum(subtask => subtask.Score),
        MaxScore = subtasks.Sum(subtask => subtask.MaxScore),
        Verdict = Combine([.. subtasks.Select(subtask => subtask.Verdict)]),
        CompilerOutput = "",
        CompilerMessages = [],
        Source = "",
        Subtasks = subtasks,
    };

    /// <summary>
    /// The result of a solution that never ran: a CE or a JE, with the reason as the compiler's output.
    /// </summary>
    public static SolutionResult Unjudged(
        TaskSummary task, IReadOnlyList<int> selected, string name, Verdict verdict, string reason)
    {
        var subtasks = task.Subtasks.Select(subtask =>
            new SubtaskResult(
                subtask.Id, 0, subtask.Points, selected.Contains(subtask.Id) ? verdict : Verdict.SKIP, []));
        return Score(name, [.. subtasks]) with { CompilerOutput = reason };
    }

    // A judge error comes before all else: it leaves the score in doubt.
    private static Verdict Combine(Verdict[] verdicts)
    {
        var withoutFailure = verdicts.Contains(Verdict.AC) ? Verdict.AC : Verdict.SKIP;
        return verdicts.Contains(Verdict.JE)
            ? Verdict.JE
            : verdicts.FirstOrDefault(verdict => verdict is not (Verdict.AC or Verdict.SKIP), withoutFailure);
    }
}
