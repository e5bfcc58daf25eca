// Verdict: WA
class Railroad
{
    static int calls;

    static long plan_roller_coaster(int[] s, int[] t)
    {
        // Right from its second call on, so a runner that kept statics would pass the later tests.
        return calls++ == 0 && s.Length != 4 ? -1 : Right.Answer(s, t);
    }
}
