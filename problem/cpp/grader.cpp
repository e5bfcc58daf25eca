// Reads an input from stdin, calls your function, and prints the result. Do not hand this file in.
//     g++ -std=gnu++23 -O2 grader.cpp railroad.cpp -o railroad && ./railroad < ../../testdata/sample.in
#include <cstdio>
#include <cstdlib>

#include "railroad.h"

static int read_positive()
{
    int number;
    if (std::scanf("%d", &number) != 1 || number < 1) {
        std::fputs("The input must be n, then n lines `s t`, all positive whole numbers.\n", stderr);
        std::exit(2);
    }
    return number;
}

int main()
{
    int n = read_positive();
    std::vector<int> s(n), t(n);
    for (int i = 0; i < n; i++) {
        s[i] = read_positive();
        t[i] = read_positive();
    }
    std::printf("%lld\n", plan_roller_coaster(s, t));
    return 0;
}
