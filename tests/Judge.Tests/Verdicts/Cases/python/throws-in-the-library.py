# Verdict: RE
# Message: throws-in-the-library.py, line 7: StatisticsError: no median
import statistics


def plan_roller_coaster(s, t):
    return statistics.median([])
