// Verdict: RE
// Message: stack overflow
#include "railroad_c.h"

void write(int x) { }

int find(int* parent, int x) { return x == 0 ? 0 : find(parent, parent[x]); }

long long plan_roller_coaster(int n, int* s, int* t)
{
    s[1] = 1;
    return find(s, 1);
}
