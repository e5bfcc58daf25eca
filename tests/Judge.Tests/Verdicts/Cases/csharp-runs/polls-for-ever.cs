// Verdict: TLE
// Options: --time-limit 300ms
class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        while (true) Thread.Sleep(5);
    }
}
