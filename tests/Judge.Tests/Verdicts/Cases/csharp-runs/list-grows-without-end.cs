// Verdict: MLE
// Options: --time-limit 20s
class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        var rows = new List<int[]>();
        while (true) rows.Add(Enumerable.Repeat(1, 1000).ToArray());
    }
}
