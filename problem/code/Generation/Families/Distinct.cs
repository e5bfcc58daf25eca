using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>2n different speeds, paired at random.</summary>
internal sealed class Distinct : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        var speeds = range.DrawDistinct(2 * n, random);
        random.Shuffle(speeds);
        return [.. Enumerable.Range(0, n).Select(i => new Section(speeds[i], speeds[n + i]))];
    }
}
