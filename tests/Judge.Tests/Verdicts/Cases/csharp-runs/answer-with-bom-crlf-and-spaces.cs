// Verdict: AC
using var output = new StreamWriter(Console.OpenStandardOutput(), System.Text.Encoding.UTF8);
output.Write($"  {Right.Answer(Console.In.ReadToEnd())} \t\r\n\r\n");
