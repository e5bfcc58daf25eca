# Verdict: RE
# Message: exited with code 7
print(3)
raise SystemExit(7)
