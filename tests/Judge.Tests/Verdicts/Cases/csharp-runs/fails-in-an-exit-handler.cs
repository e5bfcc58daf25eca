// Verdict: RE
// Message: exited with code 5
AppDomain.CurrentDomain.ProcessExit += (_, _) => Environment.ExitCode = 5;
Console.WriteLine(Right.Answer(Console.In.ReadToEnd()));
