# Verdict: OLE
# Options: --time-limit 20s
while True:
    print("a line of debug output, and more")
