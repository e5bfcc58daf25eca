# Verdict: CE
# Compiler: return-outside-a-function.py(4,
print(3)
return
