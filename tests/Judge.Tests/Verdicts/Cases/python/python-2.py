# Verdict: CE
# Compiler: python-2.py(4,
# Compiler: Missing parentheses
print 3
