// Verdict: RE
// Message: stack overflow
// Options: --time-limit 20s
class Railroad
{
    static int Find(int x) => Find(x + 1) + 1;

    static long plan_roller_coaster(int[] s, int[] t)
    {
        var thread = new Thread(() => Find(0), 64 << 20);
        thread.Start();
        thread.Join();
        return Right.Answer(s, t);
    }
}
