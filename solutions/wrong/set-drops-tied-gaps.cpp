// Expected: 1=WA 2=WA 3=AC 4=WA
// Keeps the gaps in a set ordered by width and lower part, which drops equally wide gaps from one part to others.
#include <algorithm>
#include <numeric>
#include <set>
#include <tuple>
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
    a = root(a), b = root(b);
    parent[a] = b;
    return a != b;
}

struct Gap
{
    int width, a, b;
};

long long plan_roller_coaster(vector<int> s, vector<int> t)
{
    s.push_back(1000000000);
    t.push_back(1);
    vector<int> speed = s;
    speed.insert(speed.end(), t.begin(), t.end());
    sort(speed.begin(), speed.end());
    speed.erase(unique(speed.begin(), speed.end()), speed.end());
    int m = speed.size();
    parent.resize(m);
    iota(parent.begin(), parent.end(), 0);
    vector<int> surplus(m);
    for (size_t i = 0; i < s.size(); i++)
    {
        int a = lower_bound(speed.begin(), speed.end(), s[i]) - speed.begin();
        int b = lower_bound(speed.begin(), speed.end(), t[i]) - speed.begin();
        surplus[a]++, surplus[b]--;
        join(a, b);
    }

    long long total = 0;
    for (int i = 0; i + 1 < m; i++)
    {
        surplus[i + 1] += surplus[i];
        total += 1LL * max(surplus[i], 0) * (speed[i + 1] - speed[i]);
        if (surplus[i] != 0) join(i, i + 1);
    }

    vector<Gap> gaps;
    for (int i = 0; i + 1 < m; i++)
        if (root(i) != root(i + 1)) gaps.push_back({speed[i + 1] - speed[i], root(i), root(i + 1)});

    auto before = [](Gap x, Gap y) { return tie(x.width, x.a) < tie(y.width, y.a); };
    set<Gap, decltype(before)> sorted(gaps.begin(), gaps.end(), before);
    for (Gap g : sorted)
        if (join(g.a, g.b)) total += g.width;
    return total;
}
