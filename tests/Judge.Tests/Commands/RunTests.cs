using CliWrap;
using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Commands;

public sealed class RunTests : IDisposable
{
    private const string Right = "solutions/accepted/balance.cs";
    private const string Zero = "class A { long plan_roller_coaster(int[] s, int[] t) => 0; }";

    private readonly TempFolder task = SmallTask.Create();

    public void Dispose() => task.Dispose();

    [Fact]
    public async Task A_full_solution_gets_a_table_with_100_points_and_exit_code_0()
    {
        var outcome = (await task.CallAsync("run", Right)).ShouldExitWith(0);

        outcome.Output.ShouldContain("100/100");
        outcome.Output.ShouldNotContain("\e");
        outcome.Errors.ShouldContain("Generated the tests");
    }

    [Fact]
    public async Task A_folder_has_its_other_files_named_and_a_slip_gets_its_remedy()
    {
        task.Write("all/Bo_7_assignsubmission_file/hw.zip", "");
        task.Write("all/ann.cs", "Console.WriteLine(\"The answer is 3.\");");

        var outcome = (await task.CallAsync("run", "all")).ShouldExitWith(1);

        outcome.Errors.ShouldContain("Passed over all/Bo_7_assignsubmission_file/hw.zip\nThis looks like a class's");
        outcome.Output.ShouldMatch("hint +the right answer is there");
    }

    [Fact]
    public async Task A_folder_without_a_source_is_refused_with_its_files_named()
    {
        task.Write("notes/answer.docx", "3");

        var lines = (await task.CallAsync("run", "notes")).ShouldExitWith(2).Errors.TrimEnd().Split('\n');

        lines[..^1].ShouldBe(["Passed over notes/answer.docx"]);
        lines[^1].ShouldContain("notes: the folder holds no .cs, ");
    }

    [Fact]
    public async Task A_subtask_stops_at_its_first_failure_unless_all_tests_are_asked_for()
    {
        task.Write("zero.cs", Zero);

        var stopped = (await task.CallAsync("run", "zero.cs", "--format", "json")).ShouldExitWith(1).Report.Results[0];
        var all = (await task.CallAsync("run", "zero.cs", "--format", "json", "--all-tests")).Report.Results[0];

        stopped.Subtasks[0].Tests.Select(test => (test.Name, test.Verdict))
            .ShouldBe([("01-sample", Verdict.WA), ("02-free", Verdict.SKIP)]);
        all.Subtasks[0].Tests.Select(test => test.Verdict).ShouldBe([Verdict.WA, Verdict.AC]);
        var failure = stopped.Subtasks[0].Tests[0];
        (failure.Expected, failure.Got, failure.Explanation!.Answer).ShouldBe(("3", "0", "3"));
        failure.Input.ShouldBe("4\n1 7\n4 3\n5 8\n6 6\n");
    }

    [Fact]
    public async Task Subtasks_that_are_left_out_are_skipped_and_do_not_fail_the_run()
    {
        var outcome = await task.CallAsync(
            "run", Right, "--subtask", "3", "--subtask", "1", "--format", "json", "--jobs", "1");

        var result = outcome.ShouldExitWith(0).Report.Results[0];
        result.Subtasks.Select(subtask => subtask.Verdict)
            .ShouldBe([Verdict.AC, Verdict.SKIP, Verdict.AC, Verdict.SKIP]);
        result.Score.ShouldBe(41);
        Directory.Exists(task["testdata/subtask2"]).ShouldBeFalse();
    }

    [Fact]
    public async Task One_input_is_judged_in_the_subtasks_that_it_is_valid_in()
    {
        task.Write("zero.cs", Zero);
        task.Write("nine.in", "9\n" + string.Concat(Enumerable.Repeat("1 3\n", 9)));

        var result = (await task.CallAsync("run", "zero.cs", "--input", "nine.in", "--format", "json"))
            .ShouldExitWith(1).Report.Results[0];

        result.Subtasks.Select(subtask => subtask.Verdict).ShouldBe([Verdict.SKIP, Verdict.WA, Verdict.WA, Verdict.WA]);
        result.Subtasks[1].Tests.ShouldHaveSingleItem().Expected.ShouldBe("16");
    }

    [Fact]
    public async Task Limits_on_the_command_line_replace_the_tasks()
    {
        task.Write(
            "big.cs",
            "class A { long plan_roller_coaster(int[] s, int[] t) "
            + "{ Array.Fill(new byte[100 << 20], (byte)1); return 3; } }");
        string[] call = ["run", "big.cs", "--input", "testdata/sample.in", "--format", "json"];

        (await task.CallAsync(call)).ShouldExitWith(0);
        var report = (await task.CallAsync([.. call, "--memory-limit", "64MB", "--time-limit", "1.5s"])).Report;

        report.Limits.ShouldBe(new(1500, 65536));
        report.Results[0].Verdict.ShouldBe(Verdict.MLE);
    }

    [Theory]
    [InlineData("run missing.cs", "missing.cs: there is no such file or folder.")]
    [InlineData("run testdata/sample.in", "a solution's name must end in")]
    [InlineData("run solutions --subtask 5", "there is no subtask 5. The subtasks are: 1, 2, 3, 4.")]
    [InlineData("run solutions --subtask one", "--subtask must be a whole number")]
    [InlineData("run solutions --jobs 0", "--jobs must be a whole number from 1")]
    [InlineData("run solutions --time-limit 2", "--time-limit must be a time")]
    [InlineData("run solutions --memory-limit lots", "--memory-limit must be a size")]
    [InlineData("run solutions --format pdf", "csv, junit, but is `pdf`.")]
    [InlineData("run solutions --input my.txt --output ./my.txt", "--output names the input")]
    [InlineData("run solutions --fast", "there is no option --fast")]
    [InlineData("run solutions --task checker", "checker: this is no task")]
    [InlineData("run solutions --input missing.in", "missing.in: there is no such file.")]
    [InlineData("run solutions --language cobol", "there is no language `cobol`. The languages are: csharp, c, cpp23,")]
    [InlineData("run solutions --language cpp14 --language cpp17", "cpp14 and cpp17 are both for .cpp files")]
    [InlineData("run --project testdata", "testdata: there is no .cs, ")]
    [InlineData("run --project problem", "a solution has one language")]
    [InlineData("run solutions --output my.py", "--output names a source file")]
    [InlineData("stress checker solutions", "`stress` takes one solution")]
    [InlineData("run", "`run` needs a PATH. See `judge run --help`.")]
    [InlineData("rnu solutions", "`rnu` is not understood")]
    [InlineData("stress missing.cs", "missing.cs: there is no such file or folder.")]
    [InlineData("generate --seed x", "--seed must be a whole number")]
    [InlineData("new solutions", "the folder is not empty")]
    public async Task A_bad_call_gets_one_message_and_exit_code_2(string call, string message)
    {
        var outcome = (await task.CallAsync(call.Split(' '))).ShouldExitWith(2);

        outcome.Output.ShouldBeEmpty();
        outcome.Errors.TrimEnd().Split('\n').ShouldHaveSingleItem().ShouldContain(message);
    }

    [Theory]
    [InlineData("--help", "judge run my.cs")]
    [InlineData("stress --help", "judge stress my.cs")]
    [InlineData("--version", "1.")]
    public async Task Help_has_examples_and_the_version_is_told(string call, string text) =>
        (await task.CallAsync(call.Split(' '))).ShouldExitWith(0).Output.ShouldContain(text);

    [Fact]
    public async Task Watching_judges_again_at_each_save_and_at_each_change_of_the_task()
    {
        task.Write("my.cs", Zero);
        var lines = System.Threading.Channels.Channel.CreateUnbounded<string>();
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(5));
        using var interrupt = new CancellationTokenSource();
        var watching = JudgeCli.Command(["run", "my.cs", "--watch"])
            .Interruptible()
            .WithWorkingDirectory(task.Root)
            .WithStandardOutputPipe(PipeTarget.ToDelegate(line => lines.Writer.TryWrite(line)))
            .WithStandardErrorPipe(PipeTarget.ToDelegate(line => lines.Writer.TryWrite(line)))
            .ExecuteAsync(deadline.Token, interrupt.Token);
        try
        {
            await SeeAsync(" 0/100");
            task.Write("my.cs", File.ReadAllText(task[Right]));
            await SeeAsync("100/100");
            var problem = File.ReadAllText(task["problem/problem.yaml"]);
            task.Write("problem/problem.yaml", problem.Replace("points: 36", "point: 36", StringComparison.Ordinal));
            await SeeAsync("unknown key `point`");
            task.Write("problem/problem.yaml", problem.Replace("points: 36", "points: 6", StringComparison.Ordinal));
            await SeeAsync("70/70");
        }
        finally
        {
            await interrupt.CancelAsync();
            await Should.ThrowAsync<OperationCanceledException>(() => watching.Task);
        }

        ValueTask<string> SeeAsync(string text) =>
            lines.Reader.ReadAllAsync(deadline.Token).FirstAsync(line => line.Contains(text, StringComparison.Ordinal));
    }
}
