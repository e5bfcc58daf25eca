// Verdict: CE
// Compiler: csharp-does-not-compile/B.cs(1,34): error CS0103
class A { long plan_roller_coaster(int[] s, int[] t) => B.N; }
