# Verdict: AC
import sys


def main():
    print(len(sys.stdin.readlines()) - 2)
    input("")
    return 0


if __name__ == "__main__":
    try:
        main()
    finally:
        key = input()
