// Verdict: AC
Console.WriteLine(Right.Answer(Console.In.ReadToEnd()));
Console.In.Close();
Console.Out.Close();
