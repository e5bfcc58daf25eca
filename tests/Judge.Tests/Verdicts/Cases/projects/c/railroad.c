// Verdict: AC
#include "parts.h"
static int own(void) { return 1; }
long long plan_roller_coaster(int n, int* s, int* t) { return two() + own(); }
