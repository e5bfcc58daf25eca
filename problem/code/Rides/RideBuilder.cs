namespace RollerCoaster.Rides;

/// <summary>
/// Builds an optimal ride in O(n log n). Speeds are points on a line and sections are arcs between them. Moving up
/// the line is free, and moving down is braking. A ride is then a path from the lowest point to the highest through
/// every section, so the builder adds the cheapest moves with which such a path exists, and follows it.
/// </summary>
internal static class RideBuilder
{
    public static Step[] Build(Section[] sections)
    {
        var ranks = new SpeedRanks(sections);
        var arcs = sections.Select(section => new Arc(ranks.Of(section.Limit), ranks.Of(section.Exit))).ToList();
        CrossUnbalancedGaps(arcs, ranks.Count);
        JoinParts(arcs, ranks);
        FinishBalancing(arcs, ranks.Count);

        var order = EulerPath.Find(arcs, ranks.Count).Where(arc => arc < sections.Length).ToArray();
        return [.. order.Select((section, place) => new Step(
            place == 0 ? 0 : Math.Max(0, sections[order[place - 1]].Exit - sections[section].Limit),
            section))];
    }

    // A gap can need n crossings, and all gaps n² of them. Only the first matters to what is connected.
    private static void CrossUnbalancedGaps(List<Arc> arcs, int points)
    {
        var excess = ExcessDepartures(arcs, points);
        var surplus = 0;
        for (var gap = 0; gap + 1 < points; gap++)
        {
            surplus += excess[gap];
            if (surplus != 0)
            {
                arcs.Add(surplus > 0 ? new Arc(gap + 1, gap) : new Arc(gap, gap + 1));
            }
        }
    }

    // Kruskal's algorithm. Crossing a gap both ways keeps its balance, and costs its width.
    private static void JoinParts(List<Arc> arcs, SpeedRanks ranks)
    {
        var parts = new DisjointSets(ranks.Count);
        arcs.ForEach(arc => parts.Join(arc.From, arc.To));
        foreach (var gap in Enumerable.Range(0, ranks.Count - 1).OrderBy(gap => ranks[gap + 1] - ranks[gap]))
        {
            if (parts.Join(gap, gap + 1))
            {
                arcs.AddRange(new Arc(gap, gap + 1), new Arc(gap + 1, gap));
            }
        }
    }

    // Pairing spare arrivals with spare departures in order of speed crosses each gap just as often as it still needs.
    private static void FinishBalancing(List<Arc> arcs, int points)
    {
        var excess = ExcessDepartures(arcs, points);
        var (arrivals, departures) = (new List<int>(), new List<int>());
        for (var point = 0; point < points; point++)
        {
            for (var spare = Math.Abs(excess[point]); spare > 0; spare--)
            {
                (excess[point] < 0 ? arrivals : departures).Add(point);
            }
        }

        arcs.AddRange(arrivals.Zip(departures, (from, to) => new Arc(from, to)));
    }

    // The start of the path counts as an arrival at the lowest point, and its end as a departure from the highest.
    private static int[] ExcessDepartures(List<Arc> arcs, int points)
    {
        var excess = new int[points];
        excess[0]--;
        excess[^1]++;
        foreach (var (from, to) in arcs)
        {
            excess[from]++;
            excess[to]--;
        }

        return excess;
    }
}
