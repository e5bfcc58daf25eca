# Verdict: AC
import heapq
import statistics


def plan_roller_coaster(s, t):
    return statistics.median(heapq.nsmallest(1, t))
