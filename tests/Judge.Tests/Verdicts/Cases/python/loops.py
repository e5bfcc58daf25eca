# Verdict: TLE
# Message: more than 300 ms of CPU time
# Options: --time-limit 300ms
def plan_roller_coaster(s, t):
    while True:
        pass
