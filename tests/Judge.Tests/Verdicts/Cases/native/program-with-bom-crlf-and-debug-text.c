// Verdict: AC
// Debug: thinking
#include <stdio.h>
#include "right.h"

int main()
{
    fputs("thinking", stderr);
    printf("\xEF\xBB\xBF %lld \r\n", right_answer_to_stdin());
}
