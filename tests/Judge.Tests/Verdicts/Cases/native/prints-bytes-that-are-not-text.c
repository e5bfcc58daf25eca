// Verdict: WA
// Message: not text
#include <stdio.h>

int main()
{
    fwrite("\xC3\x28\0\xFF", 1, 4, stdout);
}
