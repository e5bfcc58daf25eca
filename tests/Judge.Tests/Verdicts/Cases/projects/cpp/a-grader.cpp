// Verdict: AC
#include <iostream>
#include "railroad.h"
int main() { std::cout << "a trial " << plan_roller_coaster({}, {}); }
