// Verdict: MLE
// Options: --time-limit 20s
class A { long plan_roller_coaster(int[] s, int[] t) { return (new byte[300][1 << 20])[7][7] + 3; } }
