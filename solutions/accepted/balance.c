// Expected: 1=AC 2=AC 3=AC 4=AC
// The method of balance.cs, in C.
#include <stdbool.h>
#include <stdlib.h>

#include "railroad_c.h"

enum { MAX_SECTIONS = 200000 };

// A speed in the upper half and what it belongs to in the lower, so that one comparison sorts by speed.
static long long ends[2 * MAX_SECTIONS];
static long long balanced[2 * MAX_SECTIONS];
static int parent[MAX_SECTIONS];

static int ascending(const void* a, const void* b)
{
    long long x = *(const long long*)a, y = *(const long long*)b;
    return (x > y) - (x < y);
}

static int find(int x)
{
    while (parent[x] != x)
        x = parent[x] = parent[parent[x]];
    return x;
}

// Joins the sections at the two ends of the gap below ends[i].
static bool join(int i)
{
    int a = find((int)ends[i - 1] / 2), b = find((int)ends[i] / 2);
    parent[a] = b;
    return a != b;
}

long long plan_roller_coaster(int n, int* s, int* t)
{
    for (int i = 0; i < n; i++) {
        parent[i] = i;
        ends[2 * i] = (long long)s[i] << 32 | (2 * i);
        ends[2 * i + 1] = (long long)t[i] << 32 | (2 * i + 1);
    }
    qsort(ends, 2 * n, sizeof *ends, ascending);

    long long total = 0;
    int surplus = -1, balanced_count = 0;
    for (int i = 1; i < 2 * n; i++) {
        surplus += ends[i - 1] % 2 == 0 ? 1 : -1;
        long long width = (ends[i] >> 32) - (ends[i - 1] >> 32);
        if (surplus == 0) {
            balanced[balanced_count++] = width << 32 | i;
        } else {
            total += surplus > 0 ? surplus * width : 0;
            join(i);
        }
    }

    qsort(balanced, balanced_count, sizeof *balanced, ascending);
    for (int k = 0; k < balanced_count; k++) {
        if (join((int)balanced[k]))
            total += balanced[k] >> 32;
    }
    return total;
}
