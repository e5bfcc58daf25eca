// Verdict: CE
// Compiler: no `long plan_roller_coaster(int[] s, int[] t)`
// Compiler: Line 6 has `plan_rollercoaster`: rename it.
class Railroad
{
    long plan_rollercoaster(int[] s, int[] t) => 0;
}
