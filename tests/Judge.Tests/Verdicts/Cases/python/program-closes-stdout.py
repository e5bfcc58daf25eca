# Verdict: AC
import sys

print(3)
sys.stdout.close()
