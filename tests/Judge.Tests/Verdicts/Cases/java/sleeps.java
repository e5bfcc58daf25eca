// Verdict: TLE
// Message: slept
// Options: --time-limit 300ms
class A { long plan_roller_coaster(int[] s, int[] t) throws Exception { Thread.sleep(100_000); return 3; } }
