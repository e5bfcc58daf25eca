// Expected: 1=WA 2=WA 3=WA 4=WA
// Subsets, but only over rides that begin with a section of the lowest limit. It gives up above n = 16.
class Dp {
    public long plan_roller_coaster(int[] s, int[] t) {
        return s.Length > 16 ? 0 : Subsets(s, t);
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
                long cur = rest == 0 && s[i] == s.Min() ? 0 : Inf;
                for (int j = 0; j < n; j++)
                    if ((rest >> j & 1) == 1) cur = Math.Min(cur, dp[rest, j] + Math.Max(0, t[j] - s[i]));
                dp[mask, i] = cur;
                if (mask == (1 << n) - 1) best = Math.Min(best, cur);
            }
        return best;
    }
}
