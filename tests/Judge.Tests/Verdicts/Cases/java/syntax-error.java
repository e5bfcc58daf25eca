// Verdict: CE
// Compiler: syntax-error.java(5,
// Compiler: ';' expected
class A {
    long plan_roller_coaster(int[] s, int[] t) { return 3 }
}
