namespace Judge.Core.Tasks.Scoring;

/// <summary>A test, by the name that it has in a subtask.</summary>
internal sealed record Place(int Subtask, string Name) : Member;
