# Verdict: RE
# Message: line 6: EOFError
import sys

sys.stdin.read()
print(input())
