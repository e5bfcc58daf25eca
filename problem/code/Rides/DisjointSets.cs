namespace RollerCoaster.Rides;

/// <summary>Union-find with path halving.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    /// <summary>Joins the sets of two items, and says whether they were apart.</summary>
    public bool Join(int first, int second)
    {
        var (a, b) = (Find(first), Find(second));
        parents[a] = b;
        return a != b;
    }

    private int Find(int item)
    {
        while (parents[item] != item)
        {
            item = parents[item] = parents[parents[item]];
        }

        return item;
    }
}
