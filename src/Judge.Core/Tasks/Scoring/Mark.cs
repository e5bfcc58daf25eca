using Judge.Core.Records;

namespace Judge.Core.Tasks.Scoring;

/// <summary>What a test or a group comes to. The score is not rounded.</summary>
internal sealed record Mark(Verdict Verdict, decimal Score);
