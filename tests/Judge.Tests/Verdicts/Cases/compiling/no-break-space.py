# Verdict: CE
# Compiler: U+00A0 is a no-break space
if True:
  print(3)
