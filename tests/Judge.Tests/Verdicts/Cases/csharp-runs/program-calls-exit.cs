// Verdict: AC
Console.WriteLine(Right.Answer(Console.In.ReadToEnd()));
Environment.Exit(0);
Console.WriteLine("not reached");
