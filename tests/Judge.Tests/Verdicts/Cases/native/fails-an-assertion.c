// Verdict: RE
// Message: line 10: aborted
// Debug: n > 99
#include <assert.h>
#include "railroad_c.h"
#include "right.h"

long long plan_roller_coaster(int n, int* s, int* t)
{
    assert(n > 99);
    return right_answer(n, s, t);
}
