# Verdict: AC
# Debug: příliš
import sys

if __name__ == "__main__":
    print("příliš", file=sys.stderr)
    sys.stdout.buffer.write(b"%d\n" % (len(sys.stdin.buffer.readlines()) - 2))
    sys.exit(0)
