# Verdict: TLE
# Message: slept
# Options: --time-limit 300ms
import time

time.sleep(100)
