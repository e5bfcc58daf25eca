// Expected: 1=AC 2=AC 3=WA 4=WA
// Lets each cycle take its cheapest swap, as Boruvka does, for 16 rounds. 200,000 sections can need 17.
class Railroad
{
    static int[] up = new int[200005];

    static int Top(int v)
    {
        while (up[v] != v) v = up[v] = up[up[v]];
        return v;
    }

    static bool Unite(int a, int b)
    {
        a = Top(a);
        b = Top(b);
        up[a] = b;
        return a != b;
    }

    public static long plan_roller_coaster(int[] s, int[] t)
    {
        int n = s.Length + 1;
        int[] limit = [.. s, int.MaxValue], exit = [.. t, 1];
        int[] to = Enumerable.Range(0, n).ToArray(), from = Enumerable.Range(0, n).ToArray();
        Array.Sort(limit, to);
        Array.Sort(exit, from);
        for (int i = 0; i < n; i++) up[i] = i;

        long answer = 0;
        for (int i = 0; i < n; i++)
        {
            answer += Math.Max(0, exit[i] - limit[i]);
            Unite(from[i], to[i]);
        }

        int Cost(int i) => Math.Max(0, Math.Min(limit[i + 1], exit[i + 1]) - Math.Max(limit[i], exit[i]));
        var swaps = Enumerable.Range(0, n - 1).ToList();
        var best = new int[n];
        for (int round = 0; round < 16 && swaps.Count > 0; round++)
        {
            swaps.RemoveAll(i => Top(from[i]) == Top(from[i + 1]));
            Array.Fill(best, -1);
            foreach (int i in swaps)
                for (int side = 0; side < 2; side++)
                {
                    int cycle = Top(from[i + side]);
                    if (best[cycle] < 0 || Cost(i) < Cost(best[cycle])) best[cycle] = i;
                }

            foreach (int i in best)
                if (i >= 0 && Unite(from[i], from[i + 1]))
                    answer += Cost(i);
        }

        return answer;
    }
}
