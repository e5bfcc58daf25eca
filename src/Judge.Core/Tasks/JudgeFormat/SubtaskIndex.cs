namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>A subtask's tests, in plan order, with the hash of all that they were made from, and the seed.</summary>
internal sealed record SubtaskIndex(string Recipe, long Seed, IReadOnlyList<TestStamp> Tests);
