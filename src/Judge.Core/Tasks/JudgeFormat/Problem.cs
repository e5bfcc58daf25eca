using Judge.Core.Languages;
using Judge.Core.Records;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>What problem.yaml says.</summary>
/// <param name="Folder">The task that it belongs to.</param>
/// <param name="Summary">The task's name and subtasks.</param>
/// <param name="Limits">The limits per test.</param>
/// <param name="ReferenceFile">The solution whose outputs are the answers.</param>
/// <param name="Forms">The forms of the contestant's function. Without any, only whole programs are taken.</param>
internal sealed record Problem(
    TaskFolder Folder, TaskSummary Summary, TaskLimits Limits, string ReferenceFile,
    IReadOnlyList<FunctionForm> Forms)
{
    /// <summary>What is odd in the file, and need not stop anyone.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<int> SubtaskIds => [.. Summary.Subtasks.Select(subtask => subtask.Id)];

    /// <summary>The subtasks that <c>--subtask</c> names, in the task's order; all if it names none.</summary>
    public IReadOnlyList<int> Select(IReadOnlyCollection<int> ids) =>
        ids.Except(SubtaskIds).ToList() is [var unknown, ..]
            ? throw new BadInputException(
                $"there is no subtask {unknown}. The subtasks are: {string.Join(", ", SubtaskIds)}.")
            : [.. SubtaskIds.Where(id => ids.Count == 0 || ids.Contains(id))];
}
