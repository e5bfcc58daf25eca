# Verdict: AC
def main():
    input()


lines = 0
try:
    while True:
        main()
        lines += 1
except EOFError:
    print(lines - 2)
