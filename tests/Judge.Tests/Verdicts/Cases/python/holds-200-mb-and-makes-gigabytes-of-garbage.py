# Verdict: AC
# Options: --time-limit 20s
def plan_roller_coaster(s, t):
    held = b"\3" * (200 << 20)
    for i in range(20_000):
        kept = [i] * (100_000 if i % 10 == 0 else 5_000)
    return held[kept[0]]
