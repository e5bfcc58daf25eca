using CliWrap;

namespace Judge.Benchmark;

/// <summary>A C++ solution that includes everything, and fails the sample.</summary>
internal static class Header
{
    private const string Solution = "scripts/benchmark/baseline/always-zero.cpp";

    public static async Task MeasureAsync(Workspace workspace)
    {
        // It makes the judge's own parts, and sets about precompiling.
        var first = await workspace.JudgeAsync(exitCode: 1, "run", workspace.Unseen(Solution));
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        while (Directory.GetFiles(workspace.Home, "*.gch", SearchOption.AllDirectories).Length == 0)
        {
            await Task.Delay(100, patience.Token);
        }

        var times = await Timing.MediansAsync(
            () => workspace.JudgeAsync(exitCode: 1, "run", workspace.Unseen(Solution)),
            () => CompileAsync("-std=gnu++23"),
            () => CompileAsync());
        var (ours, alike, plain) = (times[0], times[1], times[2]);
        Console.WriteLine("A C++ solution with bits/stdc++.h that always returns 0, to its whole verdict");
        Timing.Row(
            "judge run", $"{ours:F2} s", $"{ours / alike:F2} of g++ as C++23; {ours / plain:F2} of g++ as by default");
        Timing.Row("judge run, the first time (once)", $"{first:F2} s", $"{first / alike:F2} of g++ as C++23");
        Timing.Row("g++ -O2 -c -std=gnu++23", $"{alike:F2} s");
        Timing.Row("g++ -O2 -c", $"{plain:F2} s");

        Task<double> CompileAsync(params string[] flags) => Timing.SecondsAsync(async () => await Cli.Wrap("g++")
            .WithArguments(["-O2", "-c", .. flags, workspace.Unseen(Solution)])
            .WithWorkingDirectory(workspace.NewFolder())
            .ExecuteAsync());
    }
}
