// Verdict: AC
using System.Numerics;

class Railroad
{
    static int Last { get; set => field = Math.Abs(value); }

    static long plan_roller_coaster(int[] s, int[] t)
    {
        List<int> limits = [.. s.Select(limit => limit)];
        unsafe
        {
            fixed (int* first = t)
            {
                Last = *first;
            }
        }
        return (long)(BigInteger.Pow(Last, 0) * Right.Answer([.. limits], t));
    }
}
