// Verdict: RE
// Message: throws.cs, line 6: IndexOutOfRangeException
// Debug: before
class Railroad
{
    static int Last(int[] a) => a[a.Length];

    static long plan_roller_coaster(int[] s, int[] t)
    {
        Console.Write("before");
        s[0] = Last(t);
        return Right.Answer(s, t);
    }
}
