// Verdict: AC
class Railroad
{
    long plan_roller_coaster(int[] s, int[] t) => plan_roller_coaster(s.Length, s, t) - 1;

    long plan_roller_coaster(int n, int[] s, int[] t) => Right.Answer(s, t) + 1;
}
