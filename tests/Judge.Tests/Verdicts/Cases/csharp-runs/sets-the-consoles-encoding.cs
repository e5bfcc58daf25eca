// Verdict: AC
Console.InputEncoding = Console.OutputEncoding = System.Text.Encoding.UTF8;
Console.WriteLine(Right.Answer(Console.In.ReadToEnd()));
