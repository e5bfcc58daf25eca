// Verdict: AC
// Options: --time-limit 20s
class Railroad
{
    static byte[] kept;

    static long plan_roller_coaster(int[] s, int[] t)
    {
        for (var i = 0; s.Length == 4 && i < 20_000; i++)
        {
            kept = new byte[i % 10 == 0 ? 1_000_000 : 50_000];
        }
        return Right.Answer(s, t);
    }
}
