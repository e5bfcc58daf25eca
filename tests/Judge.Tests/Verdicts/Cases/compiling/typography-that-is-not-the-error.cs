// Verdict: CE
// Compiler: CS0103
Console.WriteLine( "“a” – b" + summ); // – here
