namespace Judge.Core.Records;

/// <summary>The time limit that applied on a machine that is slower than the task's.</summary>
/// <param name="Factor">How many times the task's limit it is.</param>
/// <param name="TimeMs">The stretched limit.</param>
internal sealed record Stretch(double Factor, long TimeMs);
