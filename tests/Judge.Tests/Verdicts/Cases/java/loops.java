// Verdict: TLE
// Message: more than 300 ms of CPU time
// Options: --time-limit 300ms
class A { long plan_roller_coaster(int[] s, int[] t) { while (true) { } } }
