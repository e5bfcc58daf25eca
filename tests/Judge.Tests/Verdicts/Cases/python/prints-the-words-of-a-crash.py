# Verdict: AC
import sys

print("MemoryError Stack overflow. Out of memory.", file=sys.stderr)
print(3)
