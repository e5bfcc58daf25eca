// Not a case: the C and C++ cases include it for the right answer to a small input.
#include <stdio.h>

static long long right_answer(int n, const int* s, const int* t)
{
    static long long rest[1 << 12][12];
    long long answer = 1LL << 60;
    for (int used = (1 << n) - 1; used > 0; used--) {
        for (int last = 0; last < n; last++) {
            long long best = used == (1 << n) - 1 ? 0 : 1LL << 60;
            for (int next = 0; next < n; next++) {
                long long track = (t[last] > s[next] ? t[last] - s[next] : 0) + rest[used | 1 << next][next];
                if (!(used >> next & 1) && track < best)
                    best = track;
            }
            rest[used][last] = best;
            if (used == 1 << last && best < answer)
                answer = best;
        }
    }
    return answer;
}

static long long right_answer_to_stdin(void)
{
    int n, s[12], t[12];
    scanf("%d", &n);
    for (int i = 0; i < n; i++)
        scanf("%d %d", &s[i], &t[i]);
    return right_answer(n, s, t);
}
