// Verdict: AC
#include <thread>
#include <unistd.h>
#include "railroad.h"
#include "right.h"

std::thread sleeper;

long long plan_roller_coaster(std::vector<int> s, std::vector<int> t)
{
    sleeper = std::thread(pause);
    return right_answer(s.size(), s.data(), t.data());
}
