using Judge.Sdk;

namespace RollerCoaster.Generation;

/// <summary>
/// Another family's speeds in their old order, but in a few runs of consecutive numbers with random gaps between. That
/// is slow for a method that counts on evenly spread speeds. An answer of 0 stays 0, and a positive one positive.
/// </summary>
internal sealed class Clustered(IFamily family, int runs) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        var sections = family.Make(n, range, random);
        var ranks = new SpeedRanks(sections);
        ParameterRules.Between("runs", runs, 2, ranks.Count);
        int[] gaps = [0, .. Split.Randomly(range.Count - ranks.Count + runs - 1, runs - 1, random)];
        var speeds = new List<int>(ranks.Count);
        var speed = range.Min;
        foreach (var (gap, length) in gaps.Zip(Split.Evenly(ranks.Count, runs)))
        {
            speeds.AddRange(Enumerable.Range(speed + gap, (int)length));
            speed = speeds[^1];
        }

        return Array.ConvertAll(
            sections, section => new Section(speeds[ranks.Of(section.Limit)], speeds[ranks.Of(section.Exit)]));
    }
}
