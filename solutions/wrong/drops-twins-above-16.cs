// Expected: 1=AC 2=AC 3=WA 4=WA
// Subsets for n <= 16. Above that it drops a section with s = t if another section has that speed too, and so drops
// all of several equal ones.
public static class Railroad
{
    public static long plan_roller_coaster(int[] s, int[] t)
    {
        if (s.Length <= 16) return Subsets(s, t);

        var uses = s.Concat(t).CountBy(speed => speed).ToDictionary();
        int[] kept = [.. Enumerable.Range(0, s.Length).Where(i => s[i] != t[i] || uses[s[i]] == 2)];
        return Balance([.. kept.Select(i => s[i])], [.. kept.Select(i => t[i])]);
    }

    static long Balance(int[] s, int[] t)
    {
        s = [.. s, 1_000_000_001];
        t = [.. t, 1];
        int[] speeds = [.. s.Concat(t).Distinct()];
        Array.Sort(speeds);
        int[] parent = [.. Enumerable.Range(0, speeds.Length)];
        var change = new int[speeds.Length];
        for (int i = 0; i < s.Length; i++)
        {
            int from = Array.BinarySearch(speeds, s[i]), to = Array.BinarySearch(speeds, t[i]);
            change[from]++;
            change[to]--;
            Join(parent, from, to);
        }

        var gaps = new List<(int Width, int Low)>();
        long total = 0, surplus = 0;
        for (int i = 0; i + 1 < speeds.Length; i++)
        {
            surplus += change[i];
            int width = speeds[i + 1] - speeds[i];
            total += Math.Max(surplus, 0) * width;
            if (surplus == 0) gaps.Add((width, i));
            else Join(parent, i, i + 1);
        }

        gaps.Sort();
        foreach (var (width, low) in gaps)
        {
            if (Join(parent, low, low + 1)) total += width;
        }

        return total;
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

    static long Subsets(int[] s, int[] t)
    {
        int n = s.Length;
        var best = new long[n << n];
        for (int used = (1 << n) - 2; used > 0; used--)
        {
            for (int last = 0; last < n; last++)
            {
                if ((used >> last & 1) == 0) continue;
                long rest = long.MaxValue;
                for (int next = 0; next < n; next++)
                {
                    if ((used >> next & 1) != 0) continue;
                    rest = Math.Min(rest, Math.Max(0, t[last] - s[next]) + best[(used | 1 << next) * n + next]);
                }

                best[used * n + last] = rest;
            }
        }

        return Enumerable.Range(0, n).Min(first => best[(1 << first) * n + first]);
    }
}
