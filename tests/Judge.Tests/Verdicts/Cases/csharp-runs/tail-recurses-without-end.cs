// Verdict: RE
// Message: stack overflow
// Options: --time-limit 20s
class Railroad
{
    static int Find(int x) => Find(x + 1);

    static long plan_roller_coaster(int[] s, int[] t)
    {
        Console.Write(Find(0));
        return Right.Answer(s, t);
    }
}
