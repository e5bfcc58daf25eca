// Verdict: RE
// Message: stack overflow
class Railroad
{
    static int Find(int x) => Find(x + 1) + 1;

    static long plan_roller_coaster(int[] s, int[] t)
    {
        Console.Write(Find(0));
        return Right.Answer(s, t);
    }
}
