// Verdict: TLE
// Options: --time-limit 300ms
#include <signal.h>

int main(void) { for (;;) raise(SIGSTOP); }
