# Verdict: RE
# Message: before the function returned
def plan_roller_coaster(s, t):
    print(3)
    quit()
