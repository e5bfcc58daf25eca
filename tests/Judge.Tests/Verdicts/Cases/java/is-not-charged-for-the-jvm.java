// Verdict: AC
// Options: --time-limit 40ms --memory-limit 16MB
class A { long plan_roller_coaster(int[] s, int[] t) { return new byte[12 << 20].length >> 22; } }
