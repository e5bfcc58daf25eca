using Judge.Core.Records;
using Judge.Sdk;

namespace Judge.Core.Reports.Storage;

/// <summary>What the views rely on and the JSON reader does not check, such as nulls inside lists.</summary>
internal static class RecordShape
{
    public static bool IsSound(RunRecord run) =>
        run.Limits is { TimeMs: > 0, MemoryKb: > 0 }
        && HasNoNull(run.Task.Subtasks)
        && HasNoNull(run.Task.Notes ?? [])
        && HasNoNull(run.Languages ?? [])
        && run.Results.All(result => result is not null && IsSound(result, run.Task))
        && run.Students?.All(student => student is not null && Enum.IsDefined(student.Status)
            && HasNoNull(student.Files)) != false;

    private static bool IsSound(SolutionResult result, TaskSummary task) =>
        Enum.IsDefined(result.Verdict)
        && result.Limits is null or { TimeMs: > 0, MemoryKb: > 0 }
        && result.Stretch is null or { TimeMs: > 0, Factor: > double.MinValue and < double.MaxValue }
        && HasNoNull(result.Files ?? [])
        && HasNoNull(result.CompilerMessages)
        && result.Subtasks.All(subtask => subtask is not null && IsSound(subtask))
        && result.Subtasks.Select(subtask => subtask.Id).SequenceEqual(task.Subtasks.Select(subtask => subtask.Id));

    private static bool IsSound(SubtaskResult subtask) =>
        Enum.IsDefined(subtask.Verdict)
        && subtask.Tests.All(test => test is not null && Enum.IsDefined(test.Verdict) && IsSound(test.Explanation));

    private static bool IsSound(Explanation? explanation) =>
        explanation is null
        || (HasNoNull(explanation.Columns)
            && explanation.Rows.All(row => row is not null && HasNoNull(row))
            && (explanation.Picture?.Strokes ?? []).All(
                stroke => stroke is not null && double.IsFinite(stroke.X1 + stroke.Y1 + stroke.X2 + stroke.Y2)));

    private static bool HasNoNull(IEnumerable<object?> items) => items.All(item => item is not null);
}
