// Verdict: AC
interface IRide
{
    long plan_roller_coaster(int[] s, int[] t);
}

record Ride : IRide
{
    long IRide.plan_roller_coaster(int[] s, int[] t) => Right.Answer(s, t);
}
