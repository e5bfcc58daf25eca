// Expected: 1=WA 2=WA 3=AC 4=WA
// Joins each part to its nearest neighbour, and stops: one round of a spanning tree that may need many.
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

        long cost = 0, flow = -1;
        var edges = new List<int>();
        int Length(int i) => points[i + 1] - points[i];
        for (var i = 0; i < points.Count - 1; i++)
        {
            flow += delta[i];
            cost += Math.Max(flow, 0) * Length(i);
            if (flow == 0) edges.Add(i);
            else sets.Merge(i, i + 1);
        }

        var nearest = new int?[points.Count];
        foreach (var i in edges.OrderBy(Length).Where(i => sets.Root(i) != sets.Root(i + 1)))
        {
            nearest[sets.Root(i)] ??= i;
            nearest[sets.Root(i + 1)] ??= i;
        }

        foreach (var i in nearest.OfType<int>())
            if (sets.Merge(i, i + 1))
                cost += Length(i);
        return cost;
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
