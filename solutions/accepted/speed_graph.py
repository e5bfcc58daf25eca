# Expected: 1=AC 2=AC 3=AC 4=AC
# The graph of speeds in plain Python: dictionaries, a recursive union-find, and nothing tuned.
from collections import defaultdict


def plan_roller_coaster(s, t):
    # One more section leads from above all speeds back to 1, which closes the ride to a loop.
    sections = list(zip(s, t)) + [(10**9 + 1, 1)]
    change = defaultdict(int)
    for limit, leaves in sections:
        change[limit] += 1
        change[leaves] -= 1
    speeds = sorted(change)
    parent = {speed: speed for speed in speeds}

    def find(x):
        if parent[x] != x:
            parent[x] = find(parent[x])
        return parent[x]

    def join(a, b):
        a, b = find(a), find(b)
        parent[a] = b
        return a != b

    for limit, leaves in sections:
        join(limit, leaves)

    total = surplus = 0
    balanced = []
    for low, high in zip(speeds, speeds[1:]):
        surplus += change[low]
        if surplus == 0:
            balanced.append((high - low, low, high))
        else:
            total += max(surplus, 0) * (high - low)
            join(low, high)

    return total + sum(width for width, low, high in sorted(balanced) if join(low, high))
