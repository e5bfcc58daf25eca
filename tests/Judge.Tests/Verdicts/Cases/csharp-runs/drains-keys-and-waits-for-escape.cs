// Verdict: AC
Console.WriteLine(Right.Answer(Console.In.ReadToEnd()));
while (Console.KeyAvailable) Console.ReadKey(true);
while (Console.ReadKey(true).Key != ConsoleKey.Escape) { }
while (Console.ReadKey(true).KeyChar != 'q') { }
