// Verdict: AC
// Debug: on stdout
// Debug: on stderr
class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        Console.WriteLine("on stdout");
        Console.Error.WriteLine("on stderr");
        return Right.Answer(s, t);
    }
}
