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

        // So that the compiler is among its descendants.
        var settings = new Dictionary<string, string?>(call.EnvironmentVariables) { ["JUDGE_RESIDENT"] = "off" };
        var run = call.WithEnvironmentVariables(settings).ExecuteAsync();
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

    private static IEnumerable<string> ChildrenOf(string process) => Directory.GetDirectories($"/proc/{process}/task")
        .SelectMany(thread => File.ReadAllText($"{thread}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static long OwnPeakKb(int judge)
    {
        try
        {
            var compilers = ChildrenOf($"{judge}").SelectMany(ChildrenOf)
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
