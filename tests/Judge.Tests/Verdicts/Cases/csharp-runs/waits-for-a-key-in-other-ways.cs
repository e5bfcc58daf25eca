// Verdict: AC
using static System.Console;

Clear();
ForegroundColor = ConsoleColor.Green;
var output = new StreamWriter(OpenStandardOutput());
output.WriteLine(Right.Answer(In.ReadToEnd()));
ResetColor();
while (!KeyAvailable) { }
while (System.Console.ReadKey(intercept: true).Key != ConsoleKey.Enter) { }
ReadKey();
output.Flush();
