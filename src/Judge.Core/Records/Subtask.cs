namespace Judge.Core.Records;

internal sealed record Subtask(int Id, decimal Points, string Description);
