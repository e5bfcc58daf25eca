// Verdict: CE
// Compiler: no `long long plan_roller_coaster(int n, int* s, int* t)`
// Compiler: make it match
long long plan_roller_coaster(int n, long long* s, long long* t) { return 0; }
