// Verdict: AC
using var input = new StreamReader(Console.OpenStandardInput());
using var output = new StreamWriter(Console.OpenStandardOutput());
output.WriteLine(Right.Answer(input.ReadToEnd()));
