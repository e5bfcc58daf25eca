// Verdict: WA
// Message: 2 values instead of one
Console.WriteLine("thinking");
Console.WriteLine(Right.Answer(Console.In.ReadToEnd()));
