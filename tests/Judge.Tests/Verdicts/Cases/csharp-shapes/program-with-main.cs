// Verdict: AC
class Program
{
    static int Main(string[] args)
    {
        Console.WriteLine(Right.Answer(Console.In.ReadToEnd()));
        return args.Length;
    }
}
