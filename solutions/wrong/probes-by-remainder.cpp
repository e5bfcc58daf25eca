// Expected: 1=AC 2=AC 3=TLE 4=TLE
// Numbers the speeds in a hash table with linear probing, which is quadratic when runs of speeds overlap in it.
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

const int SLOTS = 1000003;
static int key[SLOTS], number[SLOTS];

static int slot(int speed)
{
    int at = speed % SLOTS;
    while (key[at] != 0 && key[at] != speed) at = (at + 1) % SLOTS;
    key[at] = speed;
    return at;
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
    for (int i = 0; i < m; i++) number[slot(x[i])] = i;
    parent.resize(m);
    iota(parent.begin(), parent.end(), 0);
    vector<int> change(m);
    for (size_t i = 0; i < s.size(); i++) {
        int a = number[slot(s[i])];
        int b = number[slot(t[i])];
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
    for (auto [width, i] : gaps)
        if (join(i, i + 1)) total += width;
    return total;
}
