// Expected: 1=WA 2=WA 3=AC 4=WA
// Subsets for n <= 16, with an infinity of 4 * 10^9 that real answers exceed. Above that, only zero or not.
class Railroad {
    public long plan_roller_coaster(int[] s, int[] t) {
        return s.Length <= 16 ? Subsets(s, t) : NeedsNoTrack(s, t) ? 0 : 1;
    }

    static long Subsets(int[] s, int[] t) {
        int n = s.Length;
        const long Inf = 4_000_000_000;
        var dp = new long[1 << n, n];
        long best = Inf;
        for (int mask = 1; mask < 1 << n; mask++)
            for (int i = 0; i < n; i++) {
                if ((mask >> i & 1) == 0) continue;
                int rest = mask ^ 1 << i;
                long cur = rest == 0 ? 0 : Inf;
                for (int j = 0; j < n; j++)
                    if ((rest >> j & 1) == 1) cur = Math.Min(cur, dp[rest, j] + Math.Max(0, t[j] - s[i]));
                dp[mask, i] = cur;
                if (mask == (1 << n) - 1) best = Math.Min(best, cur);
            }
        return best;
    }

    static bool NeedsNoTrack(int[] s, int[] t) {
        int n = s.Length;
        int[] speed = [.. s, .. t], who = [.. Enumerable.Range(0, 2 * n)], up = [.. Enumerable.Range(0, n)];
        Array.Sort(speed, who);
        int Top(int v) { while (up[v] != v) v = up[v] = up[up[v]]; return v; }

        int open = 0, parts = n;
        for (int i = 0; i + 1 < 2 * n; i++) {
            open += who[i] < n ? 1 : -1;
            if (speed[i] < speed[i + 1] && open > 1) return false;
            if (speed[i] < speed[i + 1] && open == 1) continue;
            int a = Top(who[i] % n), b = Top(who[i + 1] % n);
            if (a != b) { up[a] = b; parts--; }
        }
        return parts == 1;
    }
}
