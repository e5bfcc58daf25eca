# Verdict: AC
def visit():
    seen = [0] * 4_000_000

    def dfs(depth):
        return dfs(depth - 1) if depth else seen[0] + 3

    return dfs(5)


print(max(visit() for _ in range(20)))
