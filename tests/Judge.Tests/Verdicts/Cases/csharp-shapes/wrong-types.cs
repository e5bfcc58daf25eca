// Verdict: CE
// Compiler: no `long plan_roller_coaster(int[] s, int[] t)`
// Compiler: `int plan_roller_coaster(List<int> s, int[] t)`
class Railroad
{
    int plan_roller_coaster(List<int> s, int[] t) => 0;
}
