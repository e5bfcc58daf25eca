namespace Judge.Core.Records;

internal sealed record TaskSummary(string Name, string Title, IReadOnlyList<Subtask> Subtasks)
{
    /// <summary><c>plain</c> or <c>kattis</c>; absent for the judge's own format.</summary>
    public string? Format { get; init; }

    /// <summary>Present if solutions talk to a program of the task's.</summary>
    public bool? IsInteractive { get; init; }

    /// <summary>The best score, where that is not the sum of the subtasks' points; 0 if there is none.</summary>
    public decimal? MaxScore { get; init; }

    /// <summary>What was assumed of the task, or left out of it.</summary>
    public IReadOnlyList<string>? Notes { get; init; }

    public IReadOnlyList<int> SubtaskIds() => [.. Subtasks.Select(subtask => subtask.Id)];

    public IReadOnlyList<Subtask> Among(IReadOnlyCollection<int> ids) =>
        [.. Subtasks.Where(subtask => ids.Contains(subtask.Id))];

    public decimal BestScore() => MaxScore ?? Points.Round(Subtasks.Sum(subtask => subtask.Points));
}
