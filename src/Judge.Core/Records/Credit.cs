namespace Judge.Core.Records;

/// <summary>A checker's score for one output.</summary>
/// <param name="Value">The score.</param>
/// <param name="IsShare">Whether it is a share of the test's points, and not a number of points.</param>
internal sealed record Credit(decimal Value, bool IsShare);
