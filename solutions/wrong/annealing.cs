// Expected: 1=AC 2=WA 3=WA 4=WA
// Tries every order for n <= 8, and above that anneals by exchanging neighbouring stretches of the ride. It gives up
// above n = 50.
using System;
using System.Linq;

public class Annealer
{
    int[] s, t, p;

    public long plan_roller_coaster(int[] s, int[] t)
    {
        int n = s.Length;
        if (n > 50) return 0;
        (this.s, this.t, p) = (s, t, Enumerable.Range(0, n).ToArray());
        if (n <= 8) return Permute(0);

        var rng = new Random(7);
        long cost = Enumerable.Range(1, n - 1).Sum(i => Link(i - 1, i)), best = cost;
        for (double heat = t.Max(); heat > 0.1; heat *= 0.9998)
        {
            int a = rng.Next(n - 1), b = rng.Next(a + 1, n), c = rng.Next(b + 1, n + 1);
            long change = Link(a - 1, b) + Link(c - 1, a) + Link(b - 1, c)
                - Link(a - 1, a) - Link(b - 1, b) - Link(c - 1, c);
            if (change > heat * rng.NextDouble()) continue;
            Array.Reverse(p, a, b - a);
            Array.Reverse(p, b, c - b);
            Array.Reverse(p, a, c - a);
            cost += change;
            best = Math.Min(best, cost);
        }
        return best;
    }

    long Link(int i, int j) => i < 0 || j == p.Length ? 0 : Math.Max(0, t[p[i]] - s[p[j]]);

    long Permute(int k)
    {
        if (k == p.Length) return 0;
        long best = long.MaxValue;
        for (int i = k; i < p.Length; i++)
        {
            (p[k], p[i]) = (p[i], p[k]);
            best = Math.Min(best, Link(k - 1, k) + Permute(k + 1));
            (p[k], p[i]) = (p[i], p[k]);
        }
        return best;
    }
}
