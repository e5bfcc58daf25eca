# Verdict: AC
n, *rest = map(int, open(0).read().split())
print(n - 1)
exit()
print("not reached")
