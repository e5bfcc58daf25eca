# Verdict: CE
# Compiler: syntax-error.py(5,
# Compiler: SyntaxError
def plan_roller_coaster(s, t):
    return 3 +* 4
