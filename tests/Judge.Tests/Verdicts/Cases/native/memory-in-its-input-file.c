// Verdict: MLE
// Options: --memory-limit 16MB
#include "right.h"

long long plan_roller_coaster(int n, int* s, int* t)
{
    static char block[1 << 20];
    FILE* file = fopen("/dev/stdin", "a");
    for (int i = 0; i < 40; i++)
        fwrite(block, 1, sizeof block, file);
    fclose(file);
    return right_answer(n, s, t);
}
