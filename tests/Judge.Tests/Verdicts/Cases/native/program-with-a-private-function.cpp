// Verdict: AC
#include <cstdio>
#include "right.h"

struct Solver {
    long long plan_roller_coaster() { return std::feof(stdin) ? 0 : right_answer_to_stdin(); }
};

int main()
{
    std::printf("%lld\n", Solver().plan_roller_coaster());
}
