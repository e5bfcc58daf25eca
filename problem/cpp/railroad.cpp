#include "railroad.h"

// Section i may be entered at up to s[i] km/h, and is left at t[i] km/h.
// Return the least total length of plain track, in metres.
long long plan_roller_coaster(std::vector<int> s, std::vector<int> t)
{
    return 0;
}
