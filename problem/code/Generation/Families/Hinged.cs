using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>
/// A loop through the lowest speed, a loop through the highest, and a ride that starts and ends
/// <paramref name="slack"/> inside those speeds. The answer is 0, but the parts meet only at the ends of the range.
/// </summary>
internal sealed class Hinged(int slack) : IFamily
{
    private const int Parts = 3;

    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        ParameterRules.Between("n", n, Parts, Bounds.MaxSections);
        range.Require((2L * slack) + n - 1);
        var ride = new SpeedRange(range.Min + slack, range.Max - slack);
        var speeds = ride.Inside.DrawDistinct(n - Parts, random);
        random.Shuffle(speeds);

        var third = speeds.Length / Parts;
        return
        [
            .. Walk.Around([range.Min, .. speeds[..third]]),
            .. Walk.Through([ride.Min, .. speeds[third..^third], ride.Max]),
            .. Walk.Around([range.Max, .. speeds[^third..]]),
        ];
    }
}
