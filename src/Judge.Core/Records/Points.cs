using System.Globalization;

namespace Judge.Core.Records;

/// <summary>
/// Scores are decimals, never binary fractions, in which 0.58 × 100 is less than 58. They are summed at full precision,
/// and rounded once, as they enter a record.
/// </summary>
internal static class Points
{
    public const decimal Most = 1_000_000_000_000_000m;
    private const int Places = 6;
    private const int ShownPlaces = 4;

    /// <summary>Without zeros at its end, which a decimal keeps and prints.</summary>
    public static decimal Round(decimal points) =>
        Math.Round(points, Places, MidpointRounding.AwayFromZero) / 1.000000000000000000000000000m;

    /// <summary>Null unless the text is a number, in plain or scientific notation, that a score can be.</summary>
    public static decimal? Parse(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var points)
        && Math.Abs(points) <= Most
            ? points
            : null;

    /// <summary>All its digits, for a file that a program reads.</summary>
    public static string Write(decimal points) => points.ToString("0.######", CultureInfo.InvariantCulture);

    /// <summary>For people. A third is cut short and says so, so that no score looks like a higher one.</summary>
    public static string Show(decimal points) => points == Math.Round(points, ShownPlaces)
        ? Write(points)
        : Math.Round(points, 2, MidpointRounding.ToZero).ToString("0.00…", CultureInfo.InvariantCulture);

    /// <summary>"58/100", or "58" where there is no maximum.</summary>
    public static string Show(decimal points, decimal max) =>
        points > max ? Show(points) : $"{Show(points)}/{Show(max)}";
}
