// Verdict: TLE
// Message: slept or waited
// Options: --time-limit 300ms
class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        Thread.Sleep(Timeout.Infinite);
        return Right.Answer(s, t);
    }
}
