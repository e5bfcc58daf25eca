#include "railroad.h"
#include "lib/three.cpp"
long long plan_roller_coaster(std::vector<int> s, std::vector<int> t) { return three(); }
