# Verdict: CE
# Compiler: Line 3 has `plan_rollercoaster`: rename it.
def plan_rollercoaster(s, t):
    return 3
