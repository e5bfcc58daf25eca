namespace Judge.Core.Authoring.Stressing;

/// <summary>How a hunt ended.</summary>
/// <param name="Found">The simplest failing input, confirmed under the real limits; null if there was none.</param>
/// <param name="Tried">How many generated inputs were tried.</param>
/// <param name="LargestSize">The size of the largest of them.</param>
internal sealed record StressOutcome(Counterexample? Found, int Tried, int LargestSize);
