// Verdict: MLE
class A { long plan_roller_coaster(int[] s, int[] t) { return (new long[35_000_000])[0] + 3; } }
