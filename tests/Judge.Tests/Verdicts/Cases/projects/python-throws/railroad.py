# Verdict: RE
# Message: helper.py, line 2: IndexError
import helper


def plan_roller_coaster(s, t):
    return helper.last(s)
