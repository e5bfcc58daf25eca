// Expected: 1=AC 2=WA 3=WA 4=WA
// Tries all n! orders. It gives up above n = 8.
static class Program
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        if (s.Length > 8) return 0;
        var used = new bool[s.Length];

        long Rest(int speed, int left)
        {
            if (left == 0) return 0;
            long best = long.MaxValue;
            for (int i = 0; i < s.Length; i++)
            {
                if (used[i]) continue;
                used[i] = true;
                best = Math.Min(best, Math.Max(0, speed - s[i]) + Rest(t[i], left - 1));
                used[i] = false;
            }
            return best;
        }

        return Rest(1, s.Length);
    }
}
