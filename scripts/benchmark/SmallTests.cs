namespace Judge.Benchmark;

/// <summary>Rates are taken from the difference between a task with many small tests and one with few.</summary>
internal static class SmallTests
{
    private const int Few = 10;
    private const int Many = 1000;
    private const int ForBaseline = 100;

    public static async Task MeasureAsync(Workspace workspace)
    {
        var (few, many) = (await TaskAsync(workspace, Few), await TaskAsync(workspace, Many));
        var plain = new PlainJudge(workspace);
        await plain.BuildAsync();
        const string state = "\nclass State { public static int Field; }\n";
        var times = await Timing.MediansAsync(
            () => PerTestAsync(""),
            () => PerTestAsync(state),
            async () => await plain.RunAsync(Workspace.Inputs(many)[..ForBaseline]) / ForBaseline);
        Console.WriteLine("Tests of 8 sections, per second");
        Timing.Row("warm runner", $"{1 / times[0]:F0}", $"{times[2] / times[0]:F1} times the baseline");
        Timing.Row(
            "warm runner, reloading for a static field",
            $"{1 / times[1]:F0}",
            $"{times[2] / times[1]:F1} times the baseline");
        Timing.Row("baseline: a process per test", $"{1 / times[2]:F0}");

        async Task<double> PerTestAsync(string addition) =>
            (await JudgeAsync(many, addition) - await JudgeAsync(few, addition)) / (Many - Few);

        Task<double> JudgeAsync(string task, string addition)
        {
            var solution = workspace.Unseen(PlainJudge.Solution);
            File.AppendAllText(solution, addition);
            return workspace.JudgeAsync(exitCode: 0, "run", solution, "--task", task, "--format", "csv");
        }
    }

    private static async Task<string> TaskAsync(Workspace workspace, int count)
    {
        var task = workspace.NewFolder();
        string[] folders = ["problem", "checker", "solutions/accepted"];
        var files = folders.SelectMany(
            folder => Directory.GetFiles(workspace.InCheckout(folder), "*", SearchOption.AllDirectories));
        foreach (var file in files)
        {
            var copy = Path.Combine(task, Path.GetRelativePath(workspace.InCheckout("."), file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }

        File.WriteAllText(
            Path.Combine(Directory.CreateDirectory(Path.Combine(task, "testdata")).FullName, "plan.yaml"),
            $$"""tests: [{ name: small, subtasks: [1, 2, 3, 4], family: random, with: { n: 8 }, count: {{count}} }]""");
        await workspace.JudgeAsync(exitCode: 0, "generate", "--task", task);
        return task;
    }
}
