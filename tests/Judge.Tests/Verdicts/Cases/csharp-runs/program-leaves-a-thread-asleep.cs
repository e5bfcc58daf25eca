// Verdict: AC
new Thread(() => Thread.Sleep(Timeout.Infinite)).Start();
Console.WriteLine(Right.Answer(Console.In.ReadToEnd()));
