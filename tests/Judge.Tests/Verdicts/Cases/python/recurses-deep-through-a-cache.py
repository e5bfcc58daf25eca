# Verdict: AC
from functools import lru_cache


@lru_cache(maxsize=None)
def depth(n):
    return depth(n - 1) + 1 if n else 0


print(depth(50_000) - 49_997)
