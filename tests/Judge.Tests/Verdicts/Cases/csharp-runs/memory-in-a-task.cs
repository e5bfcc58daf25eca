// Verdict: MLE
class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        Task.Run(() => new long[100_000_000]).Wait();
        return Right.Answer(s, t);
    }
}
