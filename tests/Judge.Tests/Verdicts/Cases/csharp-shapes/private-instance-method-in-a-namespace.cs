// Verdict: AC
namespace Ioi.Day1;

sealed class Outer
{
    private class Inner
    {
        private Inner() { }

        private long plan_roller_coaster(int[] s, int[] t) => Right.Answer(s, t);
    }
}
