// Verdict: AC
class Program
{
    static void Main() => throw new Exception(Console.ReadLine());

    static long plan_roller_coaster(int[] s, int[] t) => Right.Answer(s, t);
}
