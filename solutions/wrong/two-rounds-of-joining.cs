// Expected: 1=WA 2=WA 3=AC 4=WA
// Lets each part take its narrowest gap, as Boruvka does, but only twice.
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

        for (int round = 0; round < 2; round++)
        {
            var best = Enumerable.Repeat(-1, m).ToArray();
            foreach (int i in gaps)
            {
                if (Top(i) == Top(i + 1)) continue;
                foreach (int part in new[] { Top(i), Top(i + 1) })
                    if (best[part] < 0 || Width(i) < Width(best[part]))
                        best[part] = i;
            }

            foreach (int i in best)
                if (i >= 0 && Unite(i, i + 1))
                    answer += Width(i);
        }

        return answer;
    }
}
