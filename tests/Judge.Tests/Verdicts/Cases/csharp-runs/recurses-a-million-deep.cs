// Verdict: AC
class Railroad
{
    static int Depth(int left) => left == 0 ? 0 : Depth(left - 1) % 1000 + 1;

    static long plan_roller_coaster(int[] s, int[] t)
    {
        Console.Write(Depth(1_000_000));
        return Right.Answer(s, t);
    }
}
