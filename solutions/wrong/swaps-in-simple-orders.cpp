// Expected: 1=WA 2=WA 3=AC 4=WA
// Picks the right swaps to patch the cheapest assignment, but makes them in the best of four sorted orders.
#include <algorithm>
#include <numeric>
#include <vector>

#include "railroad.h"

using namespace std;

static int parent[400005];

static int root(int x)
{
    while (parent[x] != x)
        x = parent[x] = parent[parent[x]];
    return x;
}

static bool join(int a, int b)
{
    a = root(a);
    b = root(b);
    parent[a] = b;
    return a != b;
}

long long plan_roller_coaster(vector<int> s, vector<int> t)
{
    s.push_back(1000000001);
    t.push_back(1);
    int n = s.size();
    vector<int> a(n), b(n);
    iota(a.begin(), a.end(), 0);
    b = a;
    sort(a.begin(), a.end(), [&](int x, int y) { return t[x] < t[y]; });
    sort(b.begin(), b.end(), [&](int x, int y) { return s[x] < s[y]; });
    iota(parent, parent + n, 0);
    for (int i = 0; i < n; i++)
        join(a[i], b[i]);
    vector<pair<int, int>> swaps;
    for (int i = 0; i + 1 < n; i++)
        swaps.emplace_back(max(0, min(t[a[i + 1]], s[b[i + 1]]) - max(t[a[i]], s[b[i]])), i);
    sort(swaps.begin(), swaps.end());
    vector<int> chosen;
    for (auto [cost, i] : swaps) {
        if (join(a[i], a[i + 1]))
            chosen.push_back(i);
    }
    long long best = 1e18;
    for (int way = 0; way < 4; way++) {
        if (way == 2)
            sort(chosen.begin(), chosen.end());
        vector<int> c = b;
        for (int i : chosen)
            swap(c[i], c[i + 1]);
        long long total = 0;
        for (int i = 0; i < n; i++)
            total += max(0, t[a[i]] - s[c[i]]);
        best = min(best, total);
        reverse(chosen.begin(), chosen.end());
    }
    return best;
}
