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
        var times = await Timing.MediansAsync(
            async () => await plain.RunAsync(Workspace.Inputs(many)[..ForBaseline]) / ForBaseline,
            () => PerTestAsync(""),
            () => PerTestAsync("class State { public static int[] Parents = new int[400_005]; }"),
            () => PerTestAsync("class State { public static readonly Random Dice = new(1); }"));
        Console.WriteLine("Tests of 8 sections, per second");
        Row("warm runner", times[1]);
        Row("warm runner, renewing a static array", times[2]);
        Row("warm runner, loading anew for other statics", times[3]);
        Timing.Row("baseline: a process per test", $"{1 / times[0]:F0}");

        void Row(string what, double seconds) =>
            Timing.Row(what, $"{1 / seconds:F0}", $"{times[0] / seconds:F1} times the baseline");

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
