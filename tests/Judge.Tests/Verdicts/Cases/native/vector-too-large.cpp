// Verdict: MLE
#include "railroad.h"

long long plan_roller_coaster(std::vector<int> s, std::vector<int> t)
{
    std::vector<long long> table(200000LL * 200000);
    return table[s[0]];
}
