// Expected: 1=WA 2=WA 3=WA 4=WA
// Rides the sections in order of their limits.
using System;
using System.Linq;

class Program
{
    static void Main()
    {
        int n = int.Parse(Console.ReadLine());
        var sections = Enumerable.Range(0, n)
            .Select(_ => Console.ReadLine().Split(' ').Select(int.Parse).ToArray())
            .OrderBy(section => section[0])
            .ThenBy(section => section[1])
            .ToArray();
        long total = 0;
        for (int i = 1; i < n; i++) total += Math.Max(0, sections[i - 1][1] - sections[i][0]);
        Console.WriteLine(total);
    }
}
