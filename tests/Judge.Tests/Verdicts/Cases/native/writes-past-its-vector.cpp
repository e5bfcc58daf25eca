// Verdict: RE
// Message: writes-past-its-vector.cpp, line 11: segmentation fault
// Message: an index is outside its array
#include "railroad.h"

long long plan_roller_coaster(std::vector<int> s, std::vector<int> t)
{
    volatile int* speeds = s.data();
    for (long long i = 0; i < 1LL << 40; i++)
    {
        speeds[i] = 1;
    }
    return 0;
}
