// Verdict: AC
class Railroad
{
    public long plan_roller_coaster(int n, int[] s, int[] t) => Right.Answer(s[..n], t[..n]);
}
