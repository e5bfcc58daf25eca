// Verdict: TLE
// Message: CPU time
// Options: --time-limit 300ms
#include "railroad_c.h"

long long plan_roller_coaster(int n, int* s, int* t)
{
    for (;;) { }
}
