# Verdict: CE
# Compiler: (3,7): error: ‘ U+2018 is a typographic quote
print(‘3’)
