// Verdict: RE
// Message: line 5: FormatException
class Railroad
{
    static readonly int Size = int.Parse("many");

    static long plan_roller_coaster(int[] s, int[] t)
    {
        s[0] = Size;
        return Right.Answer(s, t);
    }
}
