#ifndef RAILROAD_H
#define RAILROAD_H

#include <vector>

long long plan_roller_coaster(std::vector<int> s, std::vector<int> t);

#endif
