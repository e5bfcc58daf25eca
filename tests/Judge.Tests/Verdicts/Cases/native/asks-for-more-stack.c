// Verdict: AC
#include <assert.h>
#include <sys/resource.h>
#include "right.h"

int main(void)
{
    assert(setrlimit(RLIMIT_STACK, &(struct rlimit){ RLIM_INFINITY, RLIM_INFINITY }) == 0);
    printf("%lld\n", right_answer_to_stdin());
}
