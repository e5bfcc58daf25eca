// Verdict: RE
// Message: throws.cpp, line 7: threw 'std::out_of_range
#include "railroad.h"

long long plan_roller_coaster(std::vector<int> s, std::vector<int> t)
{
    return s.at(99);
}
