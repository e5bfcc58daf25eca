// Verdict: AC
new Thread(Solve, 256 << 20).Start();

void Solve()
{
    Thread.Sleep(50);
    Console.WriteLine(Right.Answer(Console.In.ReadToEnd()));
}
