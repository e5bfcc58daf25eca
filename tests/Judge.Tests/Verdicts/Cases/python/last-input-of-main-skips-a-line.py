# Verdict: AC
def main():
    input()


main()
print(len(input().split()) + 1)
