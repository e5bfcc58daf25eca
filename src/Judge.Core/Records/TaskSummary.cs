namespace Judge.Core.Records;

internal sealed record TaskSummary(string Name, string Title, IReadOnlyList<Subtask> Subtasks);
