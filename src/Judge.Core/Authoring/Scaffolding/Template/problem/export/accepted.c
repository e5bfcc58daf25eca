#include <stdio.h>

int main(void)
{
    int best = 0, run = 0;
    for (int last = EOF, letter; (letter = getchar()) >= 'a'; last = letter) {
        run = letter == last ? run + 1 : 1;
        best = run > best ? run : best;
    }
    printf("%d\n", best);
    return 0;
}
