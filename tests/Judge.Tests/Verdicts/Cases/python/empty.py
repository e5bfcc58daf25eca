# Verdict: CE
# Compiler: and no code outside functions
