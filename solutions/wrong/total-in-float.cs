// Expected: 1=WA 2=WA 3=AC 4=WA
// Adds up in single precision, which has 24 bits.
namespace Ioi2016;

internal sealed class Planner
{
    public static long PlanRollerCoaster(int[] s, int[] t)
    {
        int[] sorted = [.. s, .. t];
        Array.Sort(sorted);
        var points = new List<int>();
        foreach (var speed in sorted)
            if (points.Count == 0 || points[^1] != speed)
                points.Add(speed);

        var sets = new Dsu(points.Count);
        var delta = new long[points.Count];
        foreach (var (limit, exit) in s.Zip(t))
        {
            var (u, v) = (points.BinarySearch(limit), points.BinarySearch(exit));
            delta[u]++;
            delta[v]--;
            sets.Merge(u, v);
        }

        float cost = 0;
        long flow = -1;
        var edges = new List<int>();
        int Length(int i) => points[i + 1] - points[i];
        for (var i = 0; i < points.Count - 1; i++)
        {
            flow += delta[i];
            cost += Math.Max(flow, 0) * Length(i);
            if (flow == 0) edges.Add(i);
            else sets.Merge(i, i + 1);
        }

        foreach (var i in edges.OrderBy(Length))
            if (sets.Merge(i, i + 1))
                cost += Length(i);
        return (long)cost;
    }
}

internal sealed class Dsu(int count)
{
    private readonly int[] link = Enumerable.Repeat(-1, count).ToArray();

    public int Root(int v) => link[v] < 0 ? v : link[v] = Root(link[v]);

    public bool Merge(int u, int v)
    {
        (u, v) = (Root(u), Root(v));
        if (u == v) return false;
        if (link[u] > link[v]) (u, v) = (v, u);
        link[u] += link[v];
        link[v] = u;
        return true;
    }
}
