using Judge.Core.Records;

namespace Judge.Core.Reports;

/// <summary>One bar of a class's distribution: a score or a range of scores, and how many have it.</summary>
/// <param name="Label">Such as "64" or "60–69".</param>
/// <param name="Count">How many have it.</param>
/// <param name="Percent">Its length, where the longest bar has 100.</param>
internal sealed record ScoreBand(string Label, int Count, int Percent)
{
    private const int MaxScores = 12;

    /// <summary>The best first: each score that occurs, or tenths of the maximum where those are too many.</summary>
    public static IReadOnlyList<ScoreBand> Of(RunRecord run)
    {
        var scores = (run.Students ?? []).Select(student => student.Score).OfType<int>().ToList();
        var width = scores.Distinct().Count() <= MaxScores ? 1 : Math.Max((run.MaxScore + 9) / 10, 1);
        var counts = scores.CountBy(score => score / width * width).OrderByDescending(band => band.Key).ToList();
        return
        [
            .. counts.Select(band => new ScoreBand(
                Math.Min(band.Key + width - 1, run.MaxScore) is var top && top > band.Key
                    ? $"{band.Key}–{top}"
                    : $"{band.Key}",
                band.Value,
                Math.Max(100 * band.Value / counts.Max(other => other.Value), 1))),
        ];
    }
}
