// Expected: 1=WA 2=WA 3=WA 4=WA
// Joins all speeds within the span of a rising section that ends over slack, as if the train could leave it early.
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
        var slack = new bool[m];
        var gaps = new List<int>();
        long Width(int i) => all[i + 1] - all[i];
        for (int i = 0; i + 1 < m; i++)
        {
            over += change[i];
            slack[i] = over < 0;
            if (over > 0) answer += over * Width(i);
            if (over != 0) Unite(i, i + 1);
            else gaps.Add(i);
        }

        var spans = new int[m];
        for (int i = 0; i < s.Length; i++)
        {
            int from = Array.BinarySearch(all, 0, m, s[i]), to = Array.BinarySearch(all, 0, m, t[i]);
            if (from >= to || !slack[to - 1]) continue;
            spans[from]++;
            spans[to]--;
        }

        for (int i = 0, open = 0; i + 1 < m; i++)
            if ((open += spans[i]) > 0)
                Unite(i, i + 1);

        foreach (int i in gaps.OrderBy(Width))
            if (Unite(i, i + 1))
                answer += Width(i);

        return answer;
    }
}
