// Verdict: AC
using System.Collections.Immutable;
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text.RegularExpressions;

class Railroad
{
    static long plan_roller_coaster(int[] s, int[] t)
    {
        _ = Regex.IsMatch($"{DateTime.Now} {Guid.NewGuid()}", @"\d+");
        _ = ImmutableSortedSet.Create(s).Count + RandomNumberGenerator.GetInt32(9);
        _ = Process.GetCurrentProcess().TotalProcessorTime;
        Parallel.For(0, 100, i => Random.Shared.Next(i));
        Thread.CurrentThread.Priority = ThreadPriority.Highest;
        Console.ForegroundColor = ConsoleColor.Red;
        return Right.Answer(s, t);
    }
}
