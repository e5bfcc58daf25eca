// Expected: 1=AC 2=AC 3=WA 4=WA
// Dynamic programming over (sections used, last section), in O(2^n n^2). It gives up above n = 16.
using System;

public class Railroad
{
    public long plan_roller_coaster(int[] s, int[] t)
    {
        int n = s.Length;
        if (n > 16) return 0;

        var best = new long[n << n];
        Array.Fill(best, long.MaxValue);
        for (int i = 0; i < n; i++) best[(1 << i) * n + i] = 0;

        for (int used = 1; used < 1 << n; used++)
            for (int last = 0; last < n; last++)
            {
                long soFar = best[used * n + last];
                if (soFar == long.MaxValue) continue;
                for (int next = 0; next < n; next++)
                {
                    if ((used >> next & 1) != 0) continue;
                    int state = (used | 1 << next) * n + next;
                    best[state] = Math.Min(best[state], soFar + Math.Max(0, t[last] - s[next]));
                }
            }

        return best[^n..].Min();
    }
}
