// Reads an input from stdin, calls your function, and prints the result. Do not hand this file in.
//     gcc -std=gnu17 -O2 grader.c railroad.c -lm -o railroad && ./railroad < ../../testdata/sample.in
#include <stdio.h>
#include <stdlib.h>

#include "railroad_c.h"

static int read_positive(void)
{
    int number;
    if (scanf("%d", &number) != 1 || number < 1) {
        fputs("The input must be n, then n lines `s t`, all positive whole numbers.\n", stderr);
        exit(2);
    }
    return number;
}

int main(void)
{
    int n = read_positive();
    int* s = calloc(n, sizeof *s);
    int* t = calloc(n, sizeof *t);
    for (int i = 0; i < n; i++) {
        s[i] = read_positive();
        t[i] = read_positive();
    }
    printf("%lld\n", plan_roller_coaster(n, s, t));
    return 0;
}
