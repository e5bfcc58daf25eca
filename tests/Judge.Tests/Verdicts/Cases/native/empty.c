// Verdict: CE
// Compiler: no `long long plan_roller_coaster(int n, int* s, int* t)`, and no `main`
