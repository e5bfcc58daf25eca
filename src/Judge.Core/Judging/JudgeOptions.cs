using Judge.Core.Tasks;

namespace Judge.Core.Judging;

/// <summary>How solutions are judged.</summary>
/// <param name="Limits">The limits per test.</param>
/// <param name="Subtasks">The subtasks to judge. The others are SKIP.</param>
/// <param name="AllTests">Whether to go on after a subtask's first failure.</param>
/// <param name="Strict">Whether every test gets a fresh process.</param>
internal sealed record JudgeOptions(
    TaskLimits Limits, IReadOnlyList<int> Subtasks, bool AllTests = false, bool Strict = false);
