using System.Diagnostics;

namespace Judge.Benchmark;

internal static class Timing
{
    public const int Repeats = 5;

    public static async Task<double> SecondsAsync(Func<Task> work)
    {
        var clock = Stopwatch.StartNew();
        await work();
        return clock.Elapsed.TotalSeconds;
    }

    /// <summary>Takes the measurements in turns, so that a drift in the machine's speed meets them all.</summary>
    public static async Task<double[]> MediansAsync(params Func<Task<double>>[] measurements)
    {
        var samples = Array.ConvertAll(measurements, _ => new List<double>());
        for (var round = 0; round < Repeats; round++)
        {
            for (var i = 0; i < measurements.Length; i++)
            {
                // What the last one left at work, such as a compiler server or spare runners, must not slow this one.
                await Task.Delay(TimeSpan.FromSeconds(1));
                samples[i].Add(await measurements[i]());
            }
        }

        return Array.ConvertAll(samples, values => values.Order().ElementAt(Repeats / 2));
    }

    public static void Row(string what, string figure, string remark = "") =>
        Console.WriteLine($"  {what,-48}{figure,10}  {remark}".TrimEnd());
}
