using Judge.Core.Records;

namespace Judge.Core.Reports.Storage;

internal sealed record ResultSummary(string Solution, decimal Score, decimal MaxScore, Verdict Verdict)
{
    public static ResultSummary Of(SolutionResult result) =>
        new(result.Solution, result.Score, result.MaxScore, result.Verdict);
}
