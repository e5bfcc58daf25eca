// Verdict: AC
var all = Environment.GetCommandLineArgs();
Console.WriteLine(Right.Answer(args.Length > 0 || all.Length > 1 ? File.ReadAllText(all[1]) : Console.In.ReadToEnd()));
