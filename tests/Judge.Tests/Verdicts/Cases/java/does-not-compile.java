// Verdict: CE
// Compiler: does-not-compile.java(5,10): error: cannot find symbol; symbol: variable summ
class A {
	long plan_roller_coaster(int[] s, int[] t) {
		return summ;
	}
}
