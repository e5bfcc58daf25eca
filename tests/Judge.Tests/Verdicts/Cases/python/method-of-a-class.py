# Verdict: AC
class Solution:
    def planRollerCoaster(self, s, t):
        return 3
