// Expected: 1=AC 2=AC 3=WA 4=WA
// Subsets for n <= 16. Above that it decides zero or not from the balance alone, and misses a loop that the ride
// cannot reach.
class Railroad {
    public long plan_roller_coaster(int[] s, int[] t) {
        if (s.Length <= 16) return Subsets(s, t);
        Array.Sort(s);
        Array.Sort(t);
        for (int i = 1; i < s.Length; i++)
            if (t[i - 1] > s[i]) return 1;
        return 0;
    }

    static long Subsets(int[] s, int[] t) {
        int n = s.Length;
        const long Inf = long.MaxValue / 2;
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
}
