// Verdict: CE
// Compiler: two functions fit `long plan_roller_coaster(int[] s, int[] t)`: on lines 3 and 4
class Slow { long plan_roller_coaster(int[] s, int[] t) => 0; }
class Fast { long plan_roller_coaster(int[] s, int[] t) => 1; }
