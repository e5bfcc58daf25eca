// Reads an input from stdin, calls your function, and prints the result. Do not hand this file in.
internal static class SampleGrader
{
    private static int Main()
    {
        var words = Console.In.ReadToEnd().Split((char[])null, StringSplitOptions.RemoveEmptyEntries);
        var numbers = Array.ConvertAll(words, word => int.TryParse(word, out var number) ? number : 0);
        if (numbers.Length == 0 || numbers.Length != 1 + 2L * numbers[0] || numbers.Min() < 1)
        {
            Console.Error.WriteLine("The input must be n, then n lines `s t`, all positive whole numbers.");
            return 2;
        }

        var s = new int[numbers[0]];
        var t = new int[numbers[0]];
        for (var i = 0; i < s.Length; i++)
        {
            s[i] = numbers[1 + 2 * i];
            t[i] = numbers[2 + 2 * i];
        }

        Console.WriteLine(new Railroad().plan_roller_coaster(s, t));
        return 0;
    }
}
