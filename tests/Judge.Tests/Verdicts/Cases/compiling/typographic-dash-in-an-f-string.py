# Verdict: CE
# Compiler: U+2013 is a typographic dash
print(f"{4 – 1}")
