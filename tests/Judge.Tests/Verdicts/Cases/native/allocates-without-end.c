// Verdict: MLE
// Options: --time-limit 20s
#include <stdlib.h>
#include <string.h>
#include "railroad_c.h"

void* volatile kept;

long long plan_roller_coaster(int n, int* s, int* t)
{
    for (;;)
        kept = memset(malloc(1 << 20), 1, 1 << 20);
}
