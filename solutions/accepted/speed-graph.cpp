// Expected: 1=AC 2=AC 3=AC 4=AC
// The distinct speeds are the nodes of a graph, and the sections its arcs, with one more from above all speeds to 1.
// Braking evens out each gap between neighbours, and a minimum spanning tree over the gaps joins what is still apart.
#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "railroad.h"

namespace {

class DisjointSets {
public:
    explicit DisjointSets(int count) : parent(count) { std::iota(parent.begin(), parent.end(), 0); }

    bool join(int a, int b)
    {
        a = find(a);
        b = find(b);
        parent[a] = b;
        return a != b;
    }

private:
    int find(int x)
    {
        while (parent[x] != x)
            x = parent[x] = parent[parent[x]];
        return x;
    }

    std::vector<int> parent;
};

}

long long plan_roller_coaster(std::vector<int> s, std::vector<int> t)
{
    s.push_back(1'000'000'001);
    t.push_back(1);
    std::vector<int> speeds = s;
    speeds.insert(speeds.end(), t.begin(), t.end());
    std::sort(speeds.begin(), speeds.end());
    speeds.erase(std::unique(speeds.begin(), speeds.end()), speeds.end());
    auto node = [&](int speed) { return int(std::lower_bound(speeds.begin(), speeds.end(), speed) - speeds.begin()); };

    int count = int(speeds.size());
    DisjointSets parts(count);
    std::vector<int> change(count);
    for (std::size_t i = 0; i < s.size(); i++) {
        int from = node(s[i]), to = node(t[i]);
        change[from]++;
        change[to]--;
        parts.join(from, to);
    }

    long long total = 0, surplus = 0;
    std::vector<std::pair<int, int>> balanced;
    for (int i = 0; i + 1 < count; i++) {
        surplus += change[i];
        int width = speeds[i + 1] - speeds[i];
        if (surplus == 0) {
            balanced.emplace_back(width, i);
        } else {
            total += std::max(surplus, 0LL) * width;
            parts.join(i, i + 1);
        }
    }

    std::sort(balanced.begin(), balanced.end());
    for (auto [width, i] : balanced) {
        if (parts.join(i, i + 1))
            total += width;
    }
    return total;
}
