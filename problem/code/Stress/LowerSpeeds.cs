namespace RollerCoaster.Stress;

/// <summary>Lists inputs in which no speed is higher than in a given one, and at least one is lower.</summary>
internal static class LowerSpeeds
{
    // Each candidate costs a run of the solution, so a large input has its speeds lowered only all at once.
    private const int MaxForSingles = 32;

    public static IEnumerable<Section[]> From(Section[] sections)
    {
        var ranks = new SpeedRanks(sections);
        var candidates = sections.Length <= MaxForSingles
            ? AllAtOnce(sections, ranks).Concat(Distances(ranks).SelectMany(by => LowerSome(sections, ranks, by)))
            : AllAtOnce(sections, ranks);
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

    // Powers of two, so that a speed reaches the least value that still fails in at most 30 steps.
    private static IEnumerable<int> Distances(SpeedRanks ranks) =>
        Enumerable.Range(0, int.Log2(ranks[^1]) + 1).Reverse().Select(exponent => 1 << exponent);

    private static IEnumerable<Section[]> LowerSome(Section[] sections, SpeedRanks ranks, int by)
    {
        for (var rank = 0; rank < ranks.Count; rank++)
        {
            var chosen = ranks[rank];
            if (chosen - by >= (rank == 0 ? Bounds.MinSpeed : ranks[rank - 1]))
            {
                yield return Map(sections, speed => speed >= chosen ? speed - by : speed);
            }

            if (chosen > by)
            {
                yield return Map(sections, speed => speed == chosen ? speed - by : speed);
            }
        }

        foreach (var (i, section) in sections.Index())
        {
            if (section.Limit > by)
            {
                yield return [.. sections[..i], section with { Limit = section.Limit - by }, .. sections[(i + 1)..]];
            }

            if (section.Exit > by)
            {
                yield return [.. sections[..i], section with { Exit = section.Exit - by }, .. sections[(i + 1)..]];
            }
        }
    }

    private static Section[] Map(Section[] sections, Func<int, int> lower) =>
        Array.ConvertAll(sections, section => new Section(lower(section.Limit), lower(section.Exit)));
}
