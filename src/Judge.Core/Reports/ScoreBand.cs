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
        var scores = (run.Students ?? []).Select(student => student.Score).OfType<decimal>().ToList();
        var best = scores.Append(run.MaxScore).Max();
        var width = scores.Distinct().Count() <= MaxScores ? 0
            : best >= 10 ? Math.Ceiling(best / 10)
            : Math.Max(Points.Round(best / 10), 0.01m);
        var counts = scores.CountBy(score => width == 0 ? score : Math.Floor(score / width) * width)
            .OrderByDescending(band => band.Key)
            .ToList();

        // Between whole scores, a band can name its last one.
        var step = width >= 1 && scores.TrueForAll(decimal.IsInteger) ? 1 : 0;
        return
        [
            .. counts.Select(band => new ScoreBand(
                Math.Min(band.Key + width - step, best) is var top && top > band.Key
                    ? $"{Points.Show(band.Key)}–{(step == 0 && band.Key + width <= best ? "<" : "")}{Points.Show(top)}"
                    : Points.Show(band.Key),
                band.Value,
                Math.Max(100 * band.Value / counts.Max(other => other.Value), 1))),
        ];
    }
}
