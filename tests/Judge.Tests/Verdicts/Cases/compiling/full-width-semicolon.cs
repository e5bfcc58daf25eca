// Verdict: CE
// Compiler: U+FF1B is a full-width sign
// Compiler: Type ; in its place.
Console.WriteLine(3)；
