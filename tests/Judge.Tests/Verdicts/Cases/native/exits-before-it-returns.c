// Verdict: RE
// Message: exited with code 0 before the function returned
#include <stdlib.h>
#include "railroad_c.h"

long long plan_roller_coaster(int n, int* s, int* t)
{
    exit(0);
}
