# Verdict: RE
# Message: line 5: stack overflow
# Options: --time-limit 20s
def find(x):
    return find(x + 1) + 1


def plan_roller_coaster(s, t):
    return find(0)
