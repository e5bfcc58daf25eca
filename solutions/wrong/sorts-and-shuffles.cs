// Expected: 1=WA 2=WA 3=WA 4=WA
// Takes the best of several sorts and of as many shuffles as there is time for.
public class Railroad
{
    public long plan_roller_coaster(int[] s, int[] t)
    {
        int n = s.Length;
        int[] order = Enumerable.Range(0, n).ToArray();
        long best = long.MaxValue;

        void Try()
        {
            long sum = 0;
            for (int i = 1; i < n; i++) sum += Math.Max(0, t[order[i - 1]] - s[order[i]]);
            best = Math.Min(best, sum);
        }

        Func<int, int>[] keys = [i => s[i], i => t[i], i => s[i] + t[i], i => t[i] - s[i], i => Math.Min(s[i], t[i])];
        foreach (var key in keys)
        {
            Array.Sort(order.Select(key).ToArray(), order);
            Try();
            Array.Reverse(order);
            Try();
        }

        var random = new Random(1);
        for (int round = 0; round < 200_000 / n; round++)
        {
            random.Shuffle(order);
            Try();
        }
        return best;
    }
}
