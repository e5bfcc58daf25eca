#ifndef RAILROAD_C_H
#define RAILROAD_C_H

long long plan_roller_coaster(int n, int* s, int* t);

#endif
