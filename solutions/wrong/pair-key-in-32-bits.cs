// Expected: 1=AC 2=AC 3=AC 4=WA
// Keeps the narrowest gap between each two parts under a 32-bit key, which pairs share beyond 65,536 parts.
public static class Railroad
{
    public static long plan_roller_coaster(int[] s, int[] t)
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

        var number = new int[speeds.Length];
        int parts = 0;
        for (int i = 0; i < speeds.Length; i++)
        {
            if (Find(parent, i) == i) number[i] = parts++;
        }

        var narrowest = new Dictionary<int, (int Width, int Low)>();
        foreach (var gap in gaps)
        {
            int a = number[Find(parent, gap.Low)], b = number[Find(parent, gap.Low + 1)];
            int key = Math.Min(a, b) * parts + Math.Max(a, b);
            if (a != b && (!narrowest.TryGetValue(key, out var old) || gap.Width < old.Width)) narrowest[key] = gap;
        }

        gaps = [.. narrowest.Values];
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
}
