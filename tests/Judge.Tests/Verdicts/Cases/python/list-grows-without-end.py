# Verdict: MLE
# Options: --time-limit 20s --memory-limit 64MB
kept = []
while True:
    kept.append((len(kept), "x"))
