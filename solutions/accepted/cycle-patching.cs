// Expected: 1=AC 2=AC 3=AC 4=AC
// Gilmore and Gomory's travelling salesman, in O(n log n). One more section, with no limit and exit speed 1, closes
// the ride into a tour. Sending the k-th slowest exit to the k-th lowest limit is the cheapest assignment, but may
// form several cycles. Swapping the successors of two neighbouring exits merges their cycles, and Prim's algorithm
// picks the cheapest swaps.
namespace Contest;

class Solver
{
    public long plan_roller_coaster(int[] s, int[] t)
    {
        int[] limits = [.. s, int.MaxValue];
        int[] exits = [.. t, 1];
        int count = limits.Length;
        int[] byLimit = Sort(limits);
        int[] byExit = Sort(exits);

        var exitRank = new int[count];
        long length = 0;
        for (int k = 0; k < count; k++)
        {
            exitRank[byExit[k]] = k;
            length += Math.Max(0, exits[k] - limits[k]);
        }

        int SwapCost(int k) => Math.Max(0, Math.Min(limits[k + 1], exits[k + 1]) - Math.Max(limits[k], exits[k]));

        var inTour = new bool[count];
        var swaps = new PriorityQueue<int, int>();
        swaps.Enqueue(0, 0);
        while (swaps.TryDequeue(out int first, out int cost))
        {
            if (inTour[first]) continue;
            length += cost;
            for (int k = first; !inTour[k]; k = exitRank[byLimit[k]])
            {
                inTour[k] = true;
                if (k > 0) swaps.Enqueue(k - 1, SwapCost(k - 1));
                if (k + 1 < count) swaps.Enqueue(k + 1, SwapCost(k));
            }
        }

        return length;
    }

    static int[] Sort(int[] speeds)
    {
        int[] sections = Enumerable.Range(0, speeds.Length).ToArray();
        Array.Sort(speeds, sections);
        return sections;
    }
}
