# Verdict: AC
# -*- coding: cp1251 -*-
print(len("жук"))
