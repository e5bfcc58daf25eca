// Verdict: WA
System.Runtime.Loader.AssemblyLoadContext.Default.Unloading += _ => Console.WriteLine("done");
Console.WriteLine(Right.Answer(Console.In.ReadToEnd()));
