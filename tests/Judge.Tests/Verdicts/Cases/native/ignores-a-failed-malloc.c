// Verdict: MLE
#include <stdlib.h>
#include "railroad_c.h"
#include "right.h"

long long plan_roller_coaster(int n, int* s, int* t)
{
    volatile char* table = malloc(1LL << 40);
    table[n] = 1;
    return right_answer(n, s, t);
}
