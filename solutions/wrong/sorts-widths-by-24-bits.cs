// Expected: 1=AC 2=AC 3=AC 4=WA
// Sorts a long list of gaps by three bytes of their widths, as if many gaps had to be narrow ones.
class Railroad
{
    static int[] up = new int[400005];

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
        int[] all = [.. s, .. t];
        Array.Sort(all);
        int m = 0;
        foreach (int speed in all)
            if (m == 0 || all[m - 1] != speed)
                all[m++] = speed;

        for (int i = 0; i < m; i++) up[i] = i;
        var change = new int[m];
        for (int i = 0; i < s.Length; i++)
        {
            int from = Array.BinarySearch(all, 0, m, s[i]), to = Array.BinarySearch(all, 0, m, t[i]);
            change[from]++;
            change[to]--;
            Unite(from, to);
        }

        long answer = 0, over = -1;
        var gaps = new List<int>();
        long Width(int i) => all[i + 1] - all[i];
        for (int i = 0; i + 1 < m; i++)
        {
            over += change[i];
            if (over > 0) answer += over * Width(i);
            if (over != 0) Unite(i, i + 1);
            else gaps.Add(i);
        }

        if (gaps.Count < 1000) gaps.Sort((a, b) => Width(a).CompareTo(Width(b)));
        else
            for (int shift = 0; shift < 24; shift += 8)
            {
                var buckets = new List<int>[256];
                for (int b = 0; b < 256; b++) buckets[b] = [];
                foreach (int i in gaps) buckets[Width(i) >> shift & 255].Add(i);
                gaps = buckets.SelectMany(bucket => bucket).ToList();
            }

        foreach (int i in gaps)
            if (Unite(i, i + 1))
                answer += Width(i);

        return answer;
    }
}
