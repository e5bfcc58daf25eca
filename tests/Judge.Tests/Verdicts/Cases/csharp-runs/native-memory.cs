// Verdict: MLE
// Options: --time-limit 20s
using System.Runtime.InteropServices;

class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        unsafe
        {
            NativeMemory.Fill(NativeMemory.Alloc(300 << 20), 300 << 20, 1);
        }
        return Right.Answer(s, t);
    }
}
