// Verdict: CE
// Compiler: does-not-compile.cpp(7,12): error: 'answer' was not declared
#include "railroad.h"

long long plan_roller_coaster(std::vector<int> s, std::vector<int> t)
{
    return answer;
}
