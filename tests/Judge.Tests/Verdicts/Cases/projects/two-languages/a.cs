// Verdict: CE
// Compiler: a solution has one language
Console.WriteLine(3);
