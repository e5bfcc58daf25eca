// Verdict: RE
// Message: null-pointer.c, line 9: segmentation fault
#include "railroad_c.h"

int* volatile nowhere;

long long plan_roller_coaster(int n, int* s, int* t)
{
    return *nowhere;
}
