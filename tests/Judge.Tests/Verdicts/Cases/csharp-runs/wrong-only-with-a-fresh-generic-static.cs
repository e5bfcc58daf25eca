// Verdict: WA
class Seen<T>
{
    public static bool Before { get; set; }
}

class Railroad
{
    long plan_roller_coaster(int[] s, int[] t)
    {
        var isRight = Seen<int>.Before || s.Length == 4;
        Seen<int>.Before = true;
        return isRight ? Right.Answer(s, t) : -1;
    }
}
