using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>A ride that would need no track but for one defect, over one gap of width 1: the answer is 1.</summary>
internal sealed class Defect(DefectKind kind, Place place) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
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
            : WithLoop(range, inside, anchor, stray, kind == DefectKind.Level ? 1 : n / 2);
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

    private static Section[] WithLoop(SpeedRange range, int[] inside, int anchor, int stray, int size)
    {
        int[] loop = [stray, .. inside.Where(speed => speed != stray && speed != anchor).Take(size - 1)];
        return [.. Walk.Through([range.Min, .. inside.Except(loop), range.Max]), .. Walk.Around(loop)];
    }
}
