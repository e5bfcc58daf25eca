// Expected: 1=AC 2=AC 3=AC 4=WA
// Builds the spanning tree from the 20 narrowest gaps at each part, which may all lead to the same neighbour.
#include <algorithm>
#include <numeric>
#include <vector>

#include "railroad.h"

using namespace std;

static vector<int> parent;

static int root(int x)
{
    while (parent[x] != x) x = parent[x] = parent[parent[x]];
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
    vector<int> x(s.begin(), s.end());
    x.insert(x.end(), t.begin(), t.end());
    sort(x.begin(), x.end());
    x.erase(unique(x.begin(), x.end()), x.end());
    int m = x.size();
    parent.resize(m);
    iota(parent.begin(), parent.end(), 0);
    vector<int> change(m);
    for (size_t i = 0; i < s.size(); i++) {
        int a = lower_bound(x.begin(), x.end(), s[i]) - x.begin();
        int b = lower_bound(x.begin(), x.end(), t[i]) - x.begin();
        change[a]++;
        change[b]--;
        join(a, b);
    }

    long long total = 0, surplus = 0;
    vector<pair<int, int>> gaps;
    for (int i = 0; i + 1 < m; i++) {
        surplus += change[i];
        if (surplus > 0) total += surplus * (x[i + 1] - x[i]);
        if (surplus != 0) join(i, i + 1);
        else gaps.emplace_back(x[i + 1] - x[i], i);
    }

    sort(gaps.begin(), gaps.end());
    vector<int> seen(m);
    vector<pair<int, int>> kept;
    for (auto [width, i] : gaps) {
        int a = root(i), b = root(i + 1);
        if (a != b && min(++seen[a], ++seen[b]) <= 20) kept.emplace_back(width, i);
    }

    for (auto [width, i] : kept)
        if (join(i, i + 1)) total += width;
    return total;
}
