// Verdict: CE
// Compiler: no `long plan_roller_coaster(int[] s, int[] t)`
// Compiler: The file has no code.
