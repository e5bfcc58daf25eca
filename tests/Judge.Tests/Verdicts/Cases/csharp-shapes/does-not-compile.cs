// Verdict: CE
// Compiler: does-not-compile.cs(5,51): error CS0103
class Railroad
{
    long plan_roller_coaster(int[] s, int[] t) => answer;
}
