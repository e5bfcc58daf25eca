// Verdict: OLE
// Message: 64 MB
// Options: --time-limit 20s
while (true) Console.WriteLine(1234567890123456789);
