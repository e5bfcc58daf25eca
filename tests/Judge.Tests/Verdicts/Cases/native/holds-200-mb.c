// Verdict: AC
// Options: --time-limit 20s
#include <string.h>
#include "railroad_c.h"
#include "right.h"

char held[200 << 20];

long long plan_roller_coaster(int n, int* s, int* t)
{
    memset(held, 1, n == 4 ? sizeof held : 0);
    return right_answer(n, s, t);
}
