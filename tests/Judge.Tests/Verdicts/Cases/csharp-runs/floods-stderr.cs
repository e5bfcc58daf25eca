// Verdict: OLE
// Message: 64 MB
// Options: --time-limit 20s
class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        while (true) Console.Error.WriteLine(new string('x', 1000));
    }
}
