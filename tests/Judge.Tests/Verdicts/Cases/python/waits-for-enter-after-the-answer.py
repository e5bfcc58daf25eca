# Verdict: AC
import sys

print(len(sys.stdin.readlines()) - 2)
input()  # Keeps the window open.
