namespace Judge.Benchmark;

internal static class FullSolution
{
    public static async Task MeasureAsync(Workspace workspace)
    {
        var (plain, inputs) = (new PlainJudge(workspace), Workspace.Inputs(workspace.InCheckout(".")));
        await plain.BuildAsync();
        var times = await Timing.MediansAsync(
            () => workspace.JudgeAsync(exitCode: 0, "run", workspace.Unseen(PlainJudge.Solution)),
            () => workspace.JudgeAsync(exitCode: 0, "run", workspace.Unseen(PlainJudge.Solution), "--strict"),
            async () => await plain.BuildAsync() + await plain.RunAsync(inputs),
            () => plain.FloorAsync(inputs));
        var (ours, strict, baseline, floor) = (times[0], times[1], times[2], times[3]);
        Console.WriteLine($"A full solution, on {inputs.Length} tests");
        Timing.Row("judge run", $"{ours:F2} s", $"{baseline / ours:F1} times as fast as the baseline");
        Timing.Row("judge run --strict", $"{strict:F2} s", $"{baseline / strict:F1} times as fast as the baseline");
        Timing.Row("baseline: dotnet build, a process per test", $"{baseline:F2} s");
        Timing.Row(
            "floor: the time inside the function, per core",
            $"{floor:F2} s",
            $"judge run takes {ours / floor:F1} floors");
    }
}
