using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>
/// A ride from the lowest speed to the highest, and closed loops that each touch it, or an earlier loop, at one speed.
/// The answer is 0, but only for a train that takes every detour when it comes by. With <paramref name="slack"/>, a
/// loop hangs up to that far above the speed instead, and is reached only by entering under its limit.
/// </summary>
internal sealed class Detours(int loops, int slack) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        ParameterRules.Between("loops", loops, 1, n - 1);
        var sizes = Split.Randomly(n, loops + 1, random);
        var speeds = range.Inside.DrawDistinct(n - loops - 1, random);
        random.Shuffle(speeds);

        var used = sizes[0] - 1;
        var sections = Walk.Through([range.Min, .. speeds[..used], range.Max]).ToList();
        foreach (var size in sizes.Skip(1))
        {
            var host = random.Next(0, sections.Count - 1);
            var junction = range.DrawNear(sections[host].Limit, 0, slack, random);
            sections[host] = sections[host] with { Limit = junction };
            sections.AddRange(Walk.Around([junction, .. speeds[used..(used + size - 1)]]));
            used += size - 1;
        }

        return [.. sections];
    }
}
