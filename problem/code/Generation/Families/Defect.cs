using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>
/// A ride that would need no track but for one defect, over one gap of width 1: the answer is 1. A stray level
/// section or pair is there <paramref name="copies"/> times.
/// </summary>
internal sealed class Defect(DefectKind kind, Place place, int copies = 1) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        var size = kind switch
        {
            DefectKind.Level => 1,
            DefectKind.Pair => 2,
            _ => n / 2,
        };
        var most = kind is DefectKind.Level or DefectKind.Pair ? Math.Max(1, (n - 2) / size) : 1;
        ParameterRules.Between("copies", copies, 1, most);
        return Make(n - ((copies - 1) * size), size, range, random);
    }

    // Here n leaves out the further copies.
    private Section[] Make(int n, int size, SpeedRange range, SeededRandom random)
    {
        int[] speeds = [range.Min, .. range.Inside.DrawDistinct(n - 1, random), range.Max];
        var (anchorRank, strayRank, index) = place switch
        {
            Place.Start => (0, 1, 0),
            Place.Middle => ((n / 2) - 1, n / 2, n / 2),
            _ => (n, n - 1, n - 1),
        };
        var anchor = speeds[anchorRank];
        var stray = speeds[strayRank] = anchor + strayRank - anchorRank;
        var inside = speeds[1..^1];
        random.Shuffle(inside);

        var sections = kind == DefectKind.Surplus
            ? WithSurplus(range, inside, anchor, stray)
            : WithLoop(range, inside, anchor, stray, size);
        random.Shuffle(sections);
        var faulty = Array.FindIndex(sections, section => section.Limit == stray || section.Exit == stray);
        (sections[index], sections[faulty]) = (sections[faulty], sections[index]);
        return sections;
    }

    // The train gets to the stray speed 1 too fast for the section that should follow.
    private static Section[] WithSurplus(SpeedRange range, int[] inside, int anchor, int stray) => Array.ConvertAll(
        Walk.Through([range.Min, .. inside, range.Max]),
        section => stray > anchor && section.Limit == stray ? section with { Limit = anchor }
            : stray < anchor && section.Exit == stray ? section with { Exit = anchor }
            : section);

    private Section[] WithLoop(SpeedRange range, int[] inside, int anchor, int stray, int size)
    {
        int[] loop = [stray, .. inside.Where(speed => speed != stray && speed != anchor).Take(size - 1)];
        return
        [
            .. Walk.Through([range.Min, .. inside.Except(loop), range.Max]),
            .. Enumerable.Repeat(loop, copies).SelectMany(Walk.Around),
        ];
    }
}
