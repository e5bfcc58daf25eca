// Verdict: CE
// Compiler: `A` has no constructor without arguments
class A {
    A(int n) { }
    long plan_roller_coaster(int[] s, int[] t) { return 3; }
}
