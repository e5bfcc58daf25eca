// Verdict: RE
// Message: exited with code 7
#include <stdio.h>
#include "right.h"

int main()
{
    printf("%lld\n", right_answer_to_stdin());
    return 7;
}
