using System.Diagnostics;
using System.Globalization;

namespace Judge.Benchmark;

/// <summary>The same mix of the task's solutions, once and ten times over. These take long, and are run once.</summary>
internal static class Batch
{
    private const int MixSize = 20;

    public static async Task MeasureAsync(Workspace workspace)
    {
        var all = Directory.GetFiles(workspace.InCheckout("solutions"), "*.cs", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .ToList();
        var mix = Enumerable.Range(0, MixSize).Select(i => all[i * all.Count / MixSize]).ToList();
        Console.WriteLine("A folder of mixed solutions, per solution");
        foreach (var count in (int[])[MixSize, 10 * MixSize])
        {
            var folder = workspace.NewFolder();
            for (var i = 0; i < count; i++)
            {
                File.WriteAllText(Path.Combine(folder, $"{i:D3}.cs"), workspace.UnseenText(mix[i % MixSize]));
            }

            var clock = Stopwatch.StartNew();
            var run = workspace.Judge("run", folder).ExecuteAsync();
            var peakKb = 0L;
            while (await Task.WhenAny(run.Task, Task.Delay(250)) != run.Task)
            {
                peakKb = Math.Max(peakKb, OwnPeakKb(run.ProcessId));
            }

            if ((await run).ExitCode != 1)
            {
                throw new InvalidOperationException($"The judge exited with {(await run).ExitCode}.");
            }

            Timing.Row(
                $"{count} solutions",
                $"{clock.Elapsed.TotalSeconds / count:F2} s",
                $"the judge and its compiler peak at {peakKb >> 10} MB");
        }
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
