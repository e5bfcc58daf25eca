# Verdict: AC
from .three import THREE

print(THREE)
