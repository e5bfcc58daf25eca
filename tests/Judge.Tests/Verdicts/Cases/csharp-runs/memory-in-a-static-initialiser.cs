// Verdict: MLE
class Railroad
{
    static readonly long[] Table = new long[100_000_000];

    static long plan_roller_coaster(int[] s, int[] t)
    {
        Table[0] = 1;
        return Right.Answer(s, t);
    }
}
