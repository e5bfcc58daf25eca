using Judge.Sdk;

namespace RollerCoaster.Generation;

/// <summary>Ways to divide a total into positive shares.</summary>
internal static class Split
{
    public static long[] Evenly(long total, int shares) =>
        [.. Enumerable.Range(0, shares).Select(i => (total + i) / shares)];

    public static int[] Randomly(int total, int shares, SeededRandom random)
    {
        int[] cuts = [0, .. new SpeedRange(1, total - 1).DrawDistinct(shares - 1, random), total];
        return [.. cuts.Zip(cuts.Skip(1), (from, to) => to - from)];
    }
}
