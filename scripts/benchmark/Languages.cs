using CliWrap;
using CliWrap.Buffered;

namespace Judge.Benchmark;

/// <summary>
/// Each language's full solution on the small tests of subtask 1, where nearly all time is fixed cost. The plain script
/// compiles it with the task's sample grader, and starts a process per test on all cores.
/// </summary>
internal static class Languages
{
    public static async Task MeasureAsync(Workspace workspace)
    {
        var inputs = Directory.GetFiles(workspace.InCheckout("testdata/subtask1"), "*.in");

        // The command on the PATH may be a version manager's script, which no plain judge would start for each test.
        var python = (await Cli.Wrap("python3").WithArguments(["-c", "import sys; print(sys.executable)"])
            .ExecuteBufferedAsync()).StandardOutput.Trim();
        Console.WriteLine($"A full solution in other languages, on {inputs.Length} small tests");
        await CompareAsync(
            "C++", "speed-graph.cpp", "cpp/railroad.cpp", "g++ -std=gnu++23 -O2 *.cpp", "{0}/a.out");
        await CompareAsync("Java", "Railroad.java", "java/Railroad.java", "javac *.java", "java", "SampleGrader");
        await CompareAsync("Python", "speed_graph.py", "python/railroad.py", "true", python, "-S", "grader.py");

        async Task CompareAsync(
            string title, string name, string template, string compile, string program, params string[] arguments)
        {
            var (solution, folder) = ("solutions/accepted/" + name, workspace.NewFolder());
            foreach (var file in Directory.GetFiles(workspace.InCheckout("problem/" + template.Split('/')[0])))
            {
                File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
            }

            var run = Cli.Wrap(program.Replace("{0}", folder, StringComparison.Ordinal))
                .WithArguments(arguments)
                .WithWorkingDirectory(folder);

            // The judge makes its own parts once.
            await workspace.JudgeAsync(exitCode: 0, "run", solution, "--input", "testdata/sample.in");
            var times = await Timing.MediansAsync(
                () => workspace.JudgeAsync(exitCode: 0, "run", workspace.Unseen(solution), "--subtask", "1"),
                async () => await Timing.SecondsAsync(CompileAsync) + await PlainJudge.RunAsync(run, inputs));
            Timing.Row($"{title}: judge run", $"{times[0]:F2} s", $"{times[0] / times[1]:F2} of the plain script");
            Timing.Row($"{title}: plain script", $"{times[1]:F2} s");

            async Task CompileAsync()
            {
                File.WriteAllText(Path.Combine(folder, Path.GetFileName(template)), workspace.UnseenText(solution));
                await Cli.Wrap("sh").WithArguments(["-c", compile]).WithWorkingDirectory(folder).ExecuteAsync();
            }
        }
    }
}
