using System.Runtime.CompilerServices;

namespace Judge.Core.Processes;

/// <summary>
/// A fixed piece of work that tells how fast a machine is. Tasks record its time, so it must never change. Like most
/// solutions, it is half arithmetic and branches, and half waiting for memory. It uses no library's code.
/// </summary>
internal static class Yardstick
{
    private const int Nodes = 200_000;
    private const int Steps = 20_000_000;

    // As far apart as the nodes of a std::map.
    private const int Stride = 12;

    /// <summary>Returns the median CPU time of three tries, in milliseconds. It blocks for that long.</summary>
    public static long Measure()
    {
        var (tree, times) = (new int[Nodes * Stride], new long[3]);
        for (var round = 0; round < times.Length; round++)
        {
            Array.Fill(tree, 0);
            var start = ProcessSnapshot.ThreadCpu();
            tree[^1] = Work(tree);
            times[round] = (long)(ProcessSnapshot.ThreadCpu() - start).TotalMilliseconds;
        }

        return Math.Max(times.Order().ElementAt(1), 1);
    }

    /// <summary>Fills a search tree with random keys, and then mixes numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static int Work(int[] tree)
    {
        var state = 1UL;
        tree[0] = 1 << 30;
        for (var node = Stride; node < Nodes * Stride; node += Stride)
        {
            state = (state * 6364136223846793005) + 1442695040888963407;
            var (key, at, link) = ((int)(state >> 33), 0, 0);
            do
            {
                link = at + (key < tree[at] ? 1 : 2);
                at = tree[link];
            }
            while (at != 0);
            (tree[link], tree[node]) = (node, key);
        }

        var (sum, product) = (0UL, 1UL);
        for (var step = 0; step < Steps; step++)
        {
            state = (state * 6364136223846793005) + 1442695040888963407;
            sum += (state >> 40) ^ (ulong)tree[(int)(state >> 52)];
            product = ((product ^ sum) >> 7) + (product << 3);
        }

        return (int)product;
    }
}
