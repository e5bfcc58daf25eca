using Judge.Core.Records;
using Judge.Core.Tasks;

namespace Judge.Core.Authoring.Verifying;

/// <summary>What the checks look at: a task, its tests, and its solutions with what they got.</summary>
internal sealed record Evidence(
    TaskModel Task, TestSet Tests, IReadOnlyList<(TaskSolution Solution, SolutionResult Result)> Solutions);
