// Verdict: AC
// Debug: thinking
Console.Error.WriteLine("thinking");
Console.WriteLine(Right.Answer(Console.In.ReadToEnd()));
