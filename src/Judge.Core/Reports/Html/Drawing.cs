using System.Globalization;
using Judge.Sdk;

namespace Judge.Core.Reports.Html;

/// <summary>
/// A task's picture in percent of the plot from the top left, so that text keeps its size on a phone.
/// </summary>
/// <param name="XAxis">What the horizontal axis measures.</param>
/// <param name="YAxis">What the vertical axis measures.</param>
/// <param name="Ticks">Level lines, each labelled with its value.</param>
/// <param name="Kinds">The strokes of each kind, in order of first appearance.</param>
internal sealed record Drawing(string XAxis, string YAxis, IReadOnlyList<Stroke> Ticks, IReadOnlyList<Stroke[]> Kinds)
{
    private const int MostSteps = 5;
    private const int MostLabelsThatFit = 12;

    /// <summary>Whether it needs the page's whole width, or its labels would cover each other.</summary>
    public bool IsDense => Kinds.Sum(kind => kind.Count(stroke => stroke.Label.Length > 0)) > MostLabelsThatFit;

    /// <summary>Null if there is nothing to draw.</summary>
    public static Drawing? Of(Picture picture)
    {
        var strokes = picture.Strokes.Where(IsDrawable).ToList();
        if (strokes.Count == 0)
        {
            return null;
        }

        var left = strokes.Min(stroke => Math.Min(stroke.X1, stroke.X2));
        var right = strokes.Max(stroke => Math.Max(stroke.X1, stroke.X2));
        var levels = Levels(
            Math.Min(0, strokes.Min(stroke => Math.Min(stroke.Y1, stroke.Y2))),
            Math.Max(0, strokes.Max(stroke => Math.Max(stroke.Y1, stroke.Y2))));
        double X(double x) => Percent(x, left, right);
        double Y(double y) => Percent(y, levels[^1], levels[0]);
        var scaled = strokes.Select(stroke =>
            stroke with { X1 = X(stroke.X1), Y1 = Y(stroke.Y1), X2 = X(stroke.X2), Y2 = Y(stroke.Y2) });
        return new Drawing(
            picture.XAxis,
            picture.YAxis,
            [.. levels.Select(level => new Stroke("", 0, Y(level), 100, Y(level), Short(level)))],
            [.. scaled.GroupBy(stroke => stroke.Kind, (_, alike) => alike.ToArray())]);
    }

    // The bound keeps out NaN and infinity, and leaves room to subtract and round up.
    private static bool IsDrawable(Stroke stroke) =>
        Math.Abs(stroke.X1) + Math.Abs(stroke.Y1) + Math.Abs(stroke.X2) + Math.Abs(stroke.Y2) < 1e300;

    /// <summary>Round values that span the range, a step of 1, 2 or 5 times a power of ten apart.</summary>
    private static double[] Levels(double low, double high)
    {
        var least = (high - low > 1e-300 ? high - low : 1) / MostSteps;
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        var step = power * (least / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        var first = (int)Math.Floor(low / step);
        var steps = Math.Max(1, (int)Math.Ceiling(high / step) - first);
        return [.. Enumerable.Range(first, steps + 1).Select(index => index * step)];
    }

    private static double Percent(double value, double from, double to) =>
        from == to ? 50 : Math.Round(100 * (value - from) / (to - from), 1);

    private static string Short(double value)
    {
        var (unit, suffix) = Math.Abs(value) switch { >= 1e6 => (1e6, "M"), >= 1e4 => (1e3, "k"), _ => (1, "") };
        return (value / unit).ToString("G4", CultureInfo.InvariantCulture) + suffix;
    }
}
