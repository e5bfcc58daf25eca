# Verdict: AC
def plan_roller_coaster(s, t):
    return len(s) - 1


def main():
    sections = [input() for _ in range(int(input()))]
    print(plan_roller_coaster(sections, sections))


main()
