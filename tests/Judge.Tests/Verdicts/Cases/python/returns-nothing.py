# Verdict: WA
# Debug: n = 4
def plan_roller_coaster(s, t):
    print("n =", len(s))
