// Verdict: AC
// Options: --time-limit 20s
class Railroad
{
    static byte[] kept;

    static long plan_roller_coaster(int[] s, int[] t)
    {
        var held = new byte[s.Length == 4 ? 200 << 20 : 0];
        Array.Fill(held, (byte)1);
        for (var i = 0; i < held.Length / 100_000; i++)
        {
            kept = new byte[i % 2 == 0 ? 500_000 : 50_000];
            Array.Fill(kept, held[i]);
        }

        GC.KeepAlive(held);
        return Right.Answer(s, t);
    }
}
