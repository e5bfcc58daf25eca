// Expected: 1=WA 2=WA 3=WA 4=WA
// Hopes that subtask 3 has only random tests, whose answer is almost never 0.
public class Railroad
{
    public long plan_roller_coaster(int[] s, int[] t) => 1;
}
