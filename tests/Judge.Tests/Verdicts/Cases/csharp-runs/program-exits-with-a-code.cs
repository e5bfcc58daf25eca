// Verdict: RE
// Message: exited with code 7
Console.WriteLine(Right.Answer(Console.In.ReadToEnd()));
return 7;
