using Judge.Core.Records;

namespace Judge.Core.Reports;

/// <summary>A solution's place on the scoreboard. Equal scores share a rank: 1, 1, 3.</summary>
internal sealed record Standing(int Rank, SolutionResult Result)
{
    public static IReadOnlyList<Standing> Of(RunRecord run)
    {
        var standings = new List<Standing>();
        var bestFirst = run.Results
            .OrderByDescending(result => result.Score)
            .ThenBy(result => result.Solution, StringComparer.Ordinal);
        foreach (var result in bestFirst)
        {
            var tied = standings.Count > 0 && standings[^1].Result.Score == result.Score;
            standings.Add(new Standing(tied ? standings[^1].Rank : standings.Count + 1, result));
        }

        return standings;
    }
}
