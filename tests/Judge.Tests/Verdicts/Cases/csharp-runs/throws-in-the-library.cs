// Verdict: RE
// Message: line 7: KeyNotFoundException
class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        s[0] = new Dictionary<int, int>()[5];
        return Right.Answer(s, t);
    }
}
