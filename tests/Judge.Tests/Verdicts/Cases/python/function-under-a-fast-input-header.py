# Verdict: AC
import io, os

input = io.BytesIO(os.read(0, os.fstat(0).st_size)).readline


def plan_roller_coaster(s, t):
    return len(s) - 1
