// Verdict: CE
// Compiler: no `long long plan_roller_coaster(std::vector<int> s, std::vector<int> t)`
// Compiler: Line 6 has `int plan_roller_coaster(
#include <vector>

int plan_roller_coaster(std::vector<int> s, std::vector<int> t) { return 0; }
