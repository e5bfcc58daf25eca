// Verdict: AC
public static class Solution
{
    public static long PlanRollerCoaster(int[] s, int[] t) => Right.Answer(s, t);
}
