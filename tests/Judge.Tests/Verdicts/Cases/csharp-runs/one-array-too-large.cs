// Verdict: MLE
class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        var table = new long[200_000, 2_000];
        return table[s[0], t[0]];
    }
}
