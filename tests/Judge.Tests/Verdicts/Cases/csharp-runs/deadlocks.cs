// Verdict: TLE
// Message: slept or waited
// Options: --time-limit 300ms
class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        lock (s)
        {
            var other = new Thread(() => { lock (s) { } });
            other.Start();
            other.Join();
        }
        return Right.Answer(s, t);
    }
}
