// Expected: 1=AC 2=AC 3=WA 4=WA
// Subsets for n <= 16. Above that it decides zero or not by always taking the tightest section that fits, the
// slowest exit first, and so rides past detours that it cannot come back to.
class Coaster {
    public long plan_roller_coaster(int[] s, int[] t) {
        int n = s.Length;
        if (n <= 16) return Subsets(s, t);
        
        long[] keys = s.Zip(t, (limit, exit) => (long)limit << 32 | (uint)exit).ToArray();
        Array.Sort(keys);
        int[] free = Enumerable.Range(0, n + 1).ToArray();
        long speed = 1;
        for (int taken = 0; taken < n; taken++) {
            int i = ~Array.BinarySearch(keys, speed << 32);
            while (free[i] != i) i = free[i] = free[free[i]];
            if (i == n) return 1;
            free[i] = i + 1;
            speed = (int)keys[i];
        }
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
