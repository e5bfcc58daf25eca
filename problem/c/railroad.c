#include "railroad_c.h"

// Section i may be entered at up to s[i] km/h, and is left at t[i] km/h.
// Return the least total length of plain track, in metres.
long long plan_roller_coaster(int n, int* s, int* t)
{
    return 0;
}
