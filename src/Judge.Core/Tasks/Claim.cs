namespace Judge.Core.Tasks;

/// <summary>One thing that must be true of a task, as a sentence without its full stop, and its faults.</summary>
internal sealed record Claim(string Text, IReadOnlyList<string> Faults);
