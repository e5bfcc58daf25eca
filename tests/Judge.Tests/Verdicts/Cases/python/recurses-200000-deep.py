# Verdict: AC
def depth(n):
    return depth(n - 1) + 1 if n else 0


def plan_roller_coaster(s, t):
    return depth(200_000) - 199_997
