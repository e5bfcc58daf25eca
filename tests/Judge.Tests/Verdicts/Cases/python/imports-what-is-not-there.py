# Verdict: RE
# Message: line 3: ModuleNotFoundError
import sortedcontainers

print(3)
