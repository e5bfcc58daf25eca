// Verdict: RE
// Message: line 3: FormatException
new Thread(() => int.Parse("x")).Start();
