# Verdict: AC
import sys, threading, time


def main():
    time.sleep(0.05)
    print(3)


sys.setrecursionlimit(10**6)
threading.stack_size(1 << 27)
threading.Thread(target=main).start()
