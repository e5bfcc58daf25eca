namespace Judge.Core.Records;

internal sealed record Subtask(int Id, int Points, string Description);
