// Verdict: TLE
// Message: CPU time
// Options: --time-limit 300ms
class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        while (true) { }
    }
}
