namespace RollerCoaster.Stress;

/// <summary>Lists inputs in which no speed is higher than in a given one, and at least one is lower.</summary>
internal static class LowerSpeeds
{
    // Each candidate costs a run of the solution, so a large input has its speeds lowered only all at once.
    private const int MaxForSingles = 32;

    // Stopping at two digits reads better than 715827884, and finding that number would take ten times the runs.
    private static readonly Func<int, int>[] Reductions =
    [
        _ => 1,
        value => value / 2,
        value => RoundDown(value - 1, below: 10),
        value => RoundDown(value - 1, below: 100),
    ];

    public static IEnumerable<Section[]> From(Section[] sections)
    {
        var ranks = new SpeedRanks(sections);
        var candidates = AllAtOnce(sections, ranks);
        if (sections.Length <= MaxForSingles)
        {
            candidates = candidates.Concat(Reductions.SelectMany(reduce =>
                EqualSpeeds(sections, ranks, reduce).Concat(SingleSpeeds(sections, reduce))));
        }

        foreach (var candidate in candidates.Where(candidate => !candidate.SequenceEqual(sections)))
        {
            yield return candidate;
        }
    }

    private static IEnumerable<Section[]> AllAtOnce(Section[] sections, SpeedRanks ranks)
    {
        yield return Map(sections, speed => ranks.Of(speed) + 1);
        yield return Map(sections, speed => speed - ranks[0] + 1);
        yield return Map(sections, speed => (speed + 1023) / 1024);
        yield return Map(sections, speed => (speed + 1) / 2);
    }

    // Equal speeds move together, so that sections which meet still do: with all those above them, or on their own.
    private static IEnumerable<Section[]> EqualSpeeds(Section[] sections, SpeedRanks ranks, Func<int, int> reduce)
    {
        for (var rank = 0; rank < ranks.Count; rank++)
        {
            var chosen = ranks[rank];
            if (rank > 0)
            {
                var gap = chosen - ranks[rank - 1];
                yield return Map(sections, speed => speed >= chosen ? speed - gap + reduce(gap) : speed);
            }

            yield return Map(sections, speed => speed == chosen ? Lower(speed, reduce) : speed);
        }
    }

    private static IEnumerable<Section[]> SingleSpeeds(Section[] sections, Func<int, int> reduce)
    {
        foreach (var (i, (limit, exit)) in sections.Index())
        {
            yield return [.. sections[..i], new(Lower(limit, reduce), exit), .. sections[(i + 1)..]];
            yield return [.. sections[..i], new(limit, Lower(exit, reduce)), .. sections[(i + 1)..]];
        }
    }

    private static int Lower(int speed, Func<int, int> reduce) => Math.Max(Bounds.MinSpeed, reduce(speed));

    // Keeps the leading digits that make a number under `below`, and sets the rest to 0.
    private static int RoundDown(int value, int below) => value < below ? value : 10 * RoundDown(value / 10, below);

    private static Section[] Map(Section[] sections, Func<int, int> lower) =>
        Array.ConvertAll(sections, section => new Section(lower(section.Limit), lower(section.Exit)));
}
