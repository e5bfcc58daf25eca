// Verdict: MLE
// Options: --memory-limit 16MB
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>
#include "right.h"

long long plan_roller_coaster(int n, int* s, int* t)
{
    static char block[1 << 16];
    for (int ends[2], i = 0; i < 110 && socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0; i++)
        for (int j = 0; j < 6; j++)
            write(ends[j % 2], block, sizeof block);
    return right_answer(n, s, t);
}
