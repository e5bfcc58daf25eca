// Verdict: RE
// Message: aborted
class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        Environment.FailFast("no way out");
        return Right.Answer(s, t);
    }
}
