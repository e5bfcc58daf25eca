// Verdict: TLE
// Message: CPU time
// Options: --time-limit 300ms
class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        Parallel.For(0, 2, _ => { while (true) { } });
        return Right.Answer(s, t);
    }
}
