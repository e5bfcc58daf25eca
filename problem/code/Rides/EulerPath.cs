namespace RollerCoaster.Rides;

/// <summary>Hierholzer's algorithm, with a stack of its own because a path can have a million arcs.</summary>
internal static class EulerPath
{
    private const int None = -1;

    /// <summary>Returns the arcs' numbers in the order of a path from point 0 that uses each once.</summary>
    public static List<int> Find(List<Arc> arcs, int points)
    {
        var firstUnused = new int[points];
        Array.Fill(firstUnused, None);
        var nextUnused = new int[arcs.Count];
        for (var arc = 0; arc < arcs.Count; arc++)
        {
            nextUnused[arc] = firstUnused[arcs[arc].From];
            firstUnused[arcs[arc].From] = arc;
        }

        var path = new List<int>(arcs.Count);
        var trail = new Stack<int>();
        var point = 0;
        while (firstUnused[point] != None || trail.Count > 0)
        {
            if (firstUnused[point] is not None and var arc)
            {
                firstUnused[point] = nextUnused[arc];
                trail.Push(arc);
                point = arcs[arc].To;
            }
            else
            {
                path.Add(trail.Pop());
                point = arcs[path[^1]].From;
            }
        }

        path.Reverse();
        return path;
    }
}
