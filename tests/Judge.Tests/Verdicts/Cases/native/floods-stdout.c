// Verdict: OLE
// Message: 64 MB
// Options: --time-limit 20s
#include <stdio.h>

int main()
{
    for (;;)
        puts("1234567890123456789");
}
