// Verdict: TLE
// Message: CPU time
// Options: --time-limit 300ms
#include <pthread.h>

void* spin(void* unused) { for (;;) { } }

int main()
{
    pthread_t thread;
    pthread_create(&thread, NULL, spin, NULL);
    pthread_exit(NULL);
}
