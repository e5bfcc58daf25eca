// Verdict: CE
// Compiler: undefined reference to `helper'
#include "railroad_c.h"

long long helper(void);

long long plan_roller_coaster(int n, int* s, int* t)
{
    return helper();
}
