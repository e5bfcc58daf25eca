// Expected: 1=WA 2=WA 3=WA 4=WA
// Asks whether each cycle can merge with some other at no cost, and not whether all of them end up as one.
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

        int cycles = n;
        for (int i = 0; i < n; i++)
        {
            if (exit[i] > limit[i]) return 1;
            if (Unite(from[i], to[i])) cycles--;
        }

        var merging = new HashSet<int>();
        for (int i = 0; i + 1 < n; i++)
        {
            int a = Top(from[i]), b = Top(from[i + 1]);
            if (a == b || exit[i + 1] > limit[i]) continue;
            merging.Add(a);
            merging.Add(b);
        }

        return cycles == 1 || merging.Count == cycles ? 0 : 1;
    }
}
