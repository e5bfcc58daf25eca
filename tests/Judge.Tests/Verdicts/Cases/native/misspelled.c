// Verdict: CE
// Compiler: no `long long plan_roller_coaster(int n, int* s, int* t)`
// Compiler: Line 4 has `plan_rollercoaster`: rename it.
long long plan_rollercoaster(int n, int* s, int* t) { return 0; }
