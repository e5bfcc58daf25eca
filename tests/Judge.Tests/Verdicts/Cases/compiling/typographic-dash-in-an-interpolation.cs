// Verdict: CE
// Compiler: U+2013 is a typographic dash
Console.WriteLine($"“{4 – 1}”");
