// Verdict: AC
#include <stdio.h>
#include "railroad_c.h"
#include "right.h"

int depth(int left)
{
    volatile int frame[16] = { left };
    return left ? depth(left - 1) + frame[1] : 0;
}

long long plan_roller_coaster(int n, int* s, int* t)
{
    printf("%d", depth(1000000));
    return right_answer(n, s, t);
}
