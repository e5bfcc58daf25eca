// Expected: 1=WA 2=WA 3=WA 4=WA
// Hopes that no track is ever needed.
public class Railroad
{
    public long plan_roller_coaster(int[] s, int[] t) => 0;
}
