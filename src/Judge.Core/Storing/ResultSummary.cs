using Judge.Core.Records;

namespace Judge.Core.Storing;

internal sealed record ResultSummary(string Solution, int Score, int MaxScore, Verdict Verdict);
