# Reads an input from stdin, calls your function, and prints the result. Do not hand this file in.
#     python3 grader.py < ../../testdata/sample.in
import sys

from railroad import plan_roller_coaster

numbers = [int(word) if word.isdecimal() else 0 for word in sys.stdin.read().split()]
if not numbers or len(numbers) != 1 + 2 * numbers[0] or min(numbers) < 1:
    print("The input must be n, then n lines `s t`, all positive whole numbers.", file=sys.stderr)
    sys.exit(2)
print(plan_roller_coaster(numbers[1::2], numbers[2::2]))
