// Verdict: AC
Console.WriteLine(Right.Answer(File.ReadAllText("/dev/stdin")));
