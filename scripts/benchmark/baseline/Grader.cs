using System.Diagnostics;
using System.Runtime.CompilerServices;

// Without arguments: one test on stdin and stdout, with fast parsing. With files: the seconds spent inside the function
// on all of them, in a second pass, when all code has been compiled.
internal static class Grader
{
    private static void Main(string[] files)
    {
        if (files.Length == 0)
        {
            var input = new MemoryStream();
            Console.OpenStandardInput().CopyTo(input);
            var (s, t) = Parse(input.ToArray());
            Console.WriteLine(Railroad.plan_roller_coaster(s, t));
            return;
        }

        var clock = new Stopwatch();
        for (var pass = 0; pass < 2; pass++)
        {
            clock.Reset();
            foreach (var file in files)
            {
                var (s, t) = Parse(File.ReadAllBytes(file));
                clock.Start();
                Railroad.plan_roller_coaster(s, t);
                clock.Stop();
            }
        }

        Console.WriteLine(clock.Elapsed.TotalSeconds.ToString(System.Globalization.CultureInfo.InvariantCulture));
    }

    private static (int[], int[]) Parse(byte[] bytes)
    {
        var position = 0;
        var n = Next(bytes, ref position);
        var (s, t) = (new int[n], new int[n]);
        for (var i = 0; i < n; i++)
        {
            s[i] = Next(bytes, ref position);
            t[i] = Next(bytes, ref position);
        }

        return (s, t);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Next(byte[] bytes, ref int position)
    {
        var value = 0;
        for (; bytes[position] >= '0'; position++)
        {
            value = value * 10 + bytes[position] - '0';
        }

        position++;
        return value;
    }
}
