// Verdict: RE
// Message: Helper.cs, line 3: DivideByZeroException
Console.WriteLine(Helper.Divide(int.Parse(Console.ReadLine()) - 4));
