using System.Diagnostics;
using System.Globalization;
using CliWrap;

namespace Judge.Benchmark;

internal static class Peak
{
    /// <summary>Writes a long call's time per item, and the memory of the judge and its compiler.</summary>
    public static async Task MeasureAsync(Command call, int count, string items)
    {
        var clock = Stopwatch.StartNew();
        var run = call.ExecuteAsync();
        var peakKb = 0L;
        while (await Task.WhenAny(run.Task, Task.Delay(50)) != run.Task)
        {
            peakKb = Math.Max(peakKb, OwnPeakKb(run.ProcessId));
        }

        if ((await run).ExitCode != 1)
        {
            throw new InvalidOperationException($"The judge exited with {(await run).ExitCode}.");
        }

        Timing.Row(
            $"{count} {items}",
            $"{clock.Elapsed.TotalSeconds / count:F2} s",
            $"the judge and its compiler peak at {peakKb >> 10} MB");
    }

    private static long OwnPeakKb(int judge)
    {
        try
        {
            var compilers = Directory.GetDirectories($"/proc/{judge}/task")
                .SelectMany(thread =>
                    File.ReadAllText($"{thread}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Where(child =>
                    File.ReadAllText($"/proc/{child}/cmdline").Contains("Judge.Compiler", StringComparison.Ordinal));
            return compilers.Append($"{judge}")
                .SelectMany(process => File.ReadLines($"/proc/{process}/status"))
                .Where(line => line.StartsWith("VmHWM:", StringComparison.Ordinal))
                .Sum(line => long.Parse(line["VmHWM:".Length..^"kB".Length], CultureInfo.InvariantCulture));
        }
        catch (IOException)
        {
            // A thread or a runner ended in the middle of the look. The peak will still be there at the next.
            return 0;
        }
    }
}
