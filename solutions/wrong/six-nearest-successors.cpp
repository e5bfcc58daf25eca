// Expected: 1=WA 2=WA 3=WA 4=WA
// Goes through subsets, but tries only the six unused limits nearest to the train's speed. It gives up above n = 16.
#include <algorithm>
#include <numeric>
#include <cstdlib>
#include <vector>

#include "railroad.h"

using namespace std;

long long plan_roller_coaster(vector<int> s, vector<int> t)
{
    int n = s.size();
    if (n > 16)
        return 0;
    const long long NONE = 1e18;
    vector<vector<int>> near(n, vector<int>(n));
    for (int i = 0; i < n; i++) {
        iota(near[i].begin(), near[i].end(), 0);
        stable_sort(near[i].begin(), near[i].end(), [&](int a, int b) { return abs(s[a] - t[i]) < abs(s[b] - t[i]); });
    }
    vector<vector<long long>> best(1 << n, vector<long long>(n, NONE));
    for (int i = 0; i < n; i++)
        best[1 << i][i] = 0;
    for (int used = 1; used < 1 << n; used++) {
        for (int i = 0; i < n; i++) {
            if (best[used][i] == NONE)
                continue;
            int tried = 0;
            for (int j : near[i]) {
                if (used >> j & 1)
                    continue;
                best[used | 1 << j][j] = min(best[used | 1 << j][j], best[used][i] + max(0, t[i] - s[j]));
                if (++tried == 6)
                    break;
            }
        }
    }
    return *min_element(best.back().begin(), best.back().end());
}
