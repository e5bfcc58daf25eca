// Verdict: AC
var output = new StreamWriter(Console.OpenStandardOutput());
AppDomain.CurrentDomain.ProcessExit += (_, _) => output.Flush();
output.WriteLine(Right.Answer(Console.In.ReadToEnd()));
Environment.Exit(0);
