# Verdict: MLE
def plan_roller_coaster(s, t):
    return len([0] * 10**10)
