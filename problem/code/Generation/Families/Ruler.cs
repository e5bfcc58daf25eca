using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>
/// Level sections inside one that rises, spaced like the marks of a ruler. The parts join in pairs, then pairs of
/// pairs, and so on, which takes the most rounds of merging.
/// </summary>
internal sealed class Ruler : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        // The widths come to less than 2n units.
        range.Require(2L * n);
        var unit = range.Count / (2 * n);
        var sections = new Section[n];
        var speed = range.Min;
        for (var gap = 1; gap <= n; gap++)
        {
            speed += (int.TrailingZeroCount(gap) * unit) + random.Next(1, unit);
            sections[gap - 1] = new Section(gap < n ? speed : range.Min, speed);
        }

        return sections;
    }
}
