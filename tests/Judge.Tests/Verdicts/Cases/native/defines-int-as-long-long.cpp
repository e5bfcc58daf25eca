// Verdict: CE
// Compiler: `#define int` changes its types
#include <vector>
#define int long long
int plan_roller_coaster(std::vector<int> s, std::vector<int> t)
{
    return s[0] - t[0];
}
