using System.Globalization;
using Judge.Core.Records;

namespace Judge.Core.Reports;

internal static class ClassText
{
    /// <summary>Such as "8 judged, 1 unreadable, 1 missing · mean 83, median 100 of 100 · read as Moodle".</summary>
    public static string Summary(RunRecord run)
    {
        var rows = ClassRow.Of(run);
        var scores = rows.Select(row => row.Student.Score).OfType<decimal>().Order().ToList();
        string?[] parts =
        [
            string.Join(", ", rows.OrderBy(row => row.Student.Status).CountBy(row => row.Status)
                .Select(same => $"{same.Value} {same.Key}")),
            scores.Count == 0 ? null : string.Create(
                CultureInfo.InvariantCulture,
                $"mean {scores.Average():0.#}, median {Points.Show(Median(scores))} of {Points.Show(run.MaxScore)}"),
            run.Export is null ? null : $"read as {run.Export.Layout}",
        ];
        return string.Join(" · ", parts.OfType<string>());
    }

    private static decimal Median(List<decimal> sorted) =>
        (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
}
