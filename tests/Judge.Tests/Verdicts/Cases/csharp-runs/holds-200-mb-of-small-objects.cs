// Verdict: AC
// Options: --time-limit 20s
class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        var held = new LinkedList<long>();
        while (s.Length == 4 && held.Count < (200 << 20) / 48)
        {
            held.AddLast(1);
        }
        return Right.Answer(s, t);
    }
}
