// Verdict: MLE
// Options: --time-limit 20s
using System.Runtime.InteropServices;

class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        unsafe
        {
            var block = NativeMemory.Alloc(270 << 20);
            NativeMemory.Fill(block, 270 << 20, 1);
            NativeMemory.Free(block);
        }
        return Right.Answer(s, t);
    }
}
