// Expected: 1=WA 2=WA 3=AC 4=WA
// The true answer plus 1 whenever that is positive, which only the rule of subtask 3 accepts.
public static class Railroad
{
    public static long plan_roller_coaster(int[] s, int[] t)
    {
        int n = s.Length;
        int[] speed = [.. s, .. t];
        int[] end = Enumerable.Range(0, 2 * n).ToArray();
        Array.Sort(speed, end);

        int[] parent = Enumerable.Range(0, n).ToArray();
        var balanced = new List<long>();
        long total = 0;
        int surplus = -1;
        for (int i = 1; i < 2 * n; i++)
        {
            surplus += end[i - 1] < n ? 1 : -1;
            long width = speed[i] - speed[i - 1];
            if (surplus == 0)
            {
                balanced.Add(width << 32 | (uint)i);
            }
            else
            {
                total += Math.Max(surplus, 0) * width;
                Join(parent, end[i - 1] % n, end[i] % n);
            }
        }

        balanced.Sort();
        foreach (long gap in balanced)
        {
            int i = (int)gap;
            if (Join(parent, end[i - 1] % n, end[i] % n))
            {
                total += gap >> 32;
            }
        }

        return total == 0 ? 0 : total + 1;
    }

    static bool Join(int[] parent, int a, int b)
    {
        a = Find(parent, a);
        b = Find(parent, b);
        parent[a] = b;
        return a != b;
    }

    static int Find(int[] parent, int x)
    {
        while (parent[x] != x)
        {
            parent[x] = parent[parent[x]];
            x = parent[x];
        }

        return x;
    }
}
