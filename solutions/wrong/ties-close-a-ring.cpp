// Expected: 1=WA 2=WA 3=AC 4=WA
// Each part pays for its narrowest gap unless the choice is mutual, so equal gaps can close a ring of three or more.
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
    vector<int> speeds = s;
    speeds.insert(speeds.end(), t.begin(), t.end());
    sort(speeds.begin(), speeds.end());
    speeds.erase(unique(speeds.begin(), speeds.end()), speeds.end());
    int n = s.size(), m = speeds.size();
    vector<int> change(m);
    for (int i = 0; i < n; i++) {
        s[i] = lower_bound(speeds.begin(), speeds.end(), s[i]) - speeds.begin();
        t[i] = lower_bound(speeds.begin(), speeds.end(), t[i]) - speeds.begin();
        change[s[i]]++;
        change[t[i]]--;
    }

    iota(parent, parent + m, 0);
    for (int i = 0; i < n; i++)
        join(s[i], t[i]);
    long long total = 0, surplus = 0;
    vector<pair<int, int>> gaps;
    for (int i = 0; i + 1 < m; i++) {
        surplus += change[i];
        int width = speeds[i + 1] - speeds[i];
        total += max(surplus, 0LL) * width;
        if (surplus == 0)
            gaps.emplace_back(width, i);
        else
            join(i, i + 1);
    }

    for (bool joined = true; joined;) {
        joined = false;
        vector<pair<int, int>> best(m, {2000000000, -1});
        vector<int> part(m);
        for (int i = 0; i < m; i++)
            part[i] = root(i);
        for (int side = 0; side < 2; side++) {
            for (auto [width, i] : gaps) {
                if (part[i] != part[i + 1] && width < best[part[i + side]].first)
                    best[part[i + side]] = {width, i};
            }
        }
        vector<int> other(m, -1);
        for (int p = 0; p < m; p++) {
            auto [width, i] = best[p];
            if (i < 0)
                continue;
            other[p] = part[i] + part[i + 1] - p;
            if (other[other[p]] != p)
                total += width;
            joined |= join(i, i + 1);
        }
    }
    return total;
}
