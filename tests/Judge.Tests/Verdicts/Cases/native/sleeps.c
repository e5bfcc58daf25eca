// Verdict: TLE
// Message: slept or waited
// Options: --time-limit 300ms
#include <unistd.h>
#include "railroad_c.h"
#include "right.h"

long long plan_roller_coaster(int n, int* s, int* t)
{
    pause();
    return right_answer(n, s, t);
}
