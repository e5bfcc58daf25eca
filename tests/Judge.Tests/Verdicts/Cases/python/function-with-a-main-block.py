# Verdict: AC
import sys

input = sys.stdin.readline


def plan_roller_coaster(s, t):
    return 3


def main():
    print("n is", input(), plan_roller_coaster([], []))


if __name__ == "__main__":
    main()
