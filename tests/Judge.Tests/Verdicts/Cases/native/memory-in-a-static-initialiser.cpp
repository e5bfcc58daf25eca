// Verdict: MLE
// Options: --time-limit 20s
#include "railroad.h"
#include "right.h"

std::vector<char> table(300 << 20, 1);

long long plan_roller_coaster(std::vector<int> s, std::vector<int> t)
{
    return right_answer(s.size(), s.data(), t.data());
}
