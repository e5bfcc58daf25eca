# Expected: 1=AC 2=AC 3=TLE 4=TLE
# Right, but it looks each speed up with list.index, which Python's longer time limit must not forgive.
def plan_roller_coaster(s, t):
    speeds = sorted(set(s + t))
    change = [0] * len(speeds)
    parent = list(range(len(speeds)))

    def join(a, b):
        while parent[a] != a:
            parent[a] = a = parent[parent[a]]
        while parent[b] != b:
            parent[b] = b = parent[parent[b]]
        parent[a] = b
        return a != b

    for limit, leaves in zip(s, t):
        a, b = speeds.index(limit), speeds.index(leaves)
        change[a] += 1
        change[b] -= 1
        join(a, b)

    total, surplus = 0, -1
    for i in range(len(speeds) - 1):
        surplus += change[i]
        total += max(surplus, 0) * (speeds[i + 1] - speeds[i])
        if surplus:
            join(i, i + 1)
    gaps = sorted((speeds[i + 1] - speeds[i], i) for i in range(len(speeds) - 1))
    return total + sum(width for width, i in gaps if join(i, i + 1))
