# Verdict: AC
# Options: --time-limit 20s --memory-limit 64MB
for i in range(2_000_000):
    ring = [i] * 20
    ring.append(ring) if i % 2 else None
print(3)
