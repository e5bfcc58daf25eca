// Verdict: CE
// Compiler: two functions fit
// Compiler: on lines 4 and 5
class A { long plan_roller_coaster(int[] s, int[] t) { return 3; } }
class B { long plan_roller_coaster(int[] s, int[] t) { return 3; } }
