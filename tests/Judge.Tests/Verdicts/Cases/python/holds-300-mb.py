# Verdict: MLE
# Options: --time-limit 20s
held = [bytes([i % 256]) * (1 << 20) for i in range(300)]
print(3)
