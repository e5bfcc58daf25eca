using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Operation;

public sealed class BadFileTests : IDisposable
{
    private readonly TempFolder task = SmallTask.Create();

    public void Dispose() => task.Dispose();

    [Theory]
    [InlineData("2\n1 5\n5 0\n", "line 3: t must be between 1 and 1000000000, but is 0.")]
    [InlineData("3\n1 5\n5 9\n", "s should come next")]
    [InlineData("2\n1 5\n5 9\n7 7\n", "line 4: the input should have ended")]
    [InlineData("2\n1 5,5\n5 9\n", "line 2: t must be a whole number")]
    [InlineData("", "line 1: n should come next")]
    public async Task A_bad_input_is_refused_with_its_line_and_cause(string input, string cause)
    {
        task.Write("my.in", input);

        ShouldRefuse(await task.Run(TaskCalls.Reference, "--input", "my.in").RunAsync(), "my.in, line ", cause);
    }

    [Theory]
    [InlineData("problem/problem.yaml", "limits:", "limts:", "unknown key `limts`. Did you mean `limits`?")]
    [InlineData("problem/problem.yaml", "time: 2s", "time: fast", "`time` must be a time")]
    [InlineData("problem/problem.yaml", "  time: 2s", "\ttime: 2s", "tab")]
    [InlineData("problem/problem.yaml", "points: 11", "points: [11]", "`points` must be a single value")]
    [InlineData("testdata/plan.yaml", "subtasks: [2, 4]", "subtasks: [2, 5]", "there is no subtask 5")]
    [InlineData("testdata/plan.yaml", "n: 12,", "n: 12, colour: red,", "unknown key `colour`")]
    [InlineData("testdata/plan.yaml", "count: 2", "family: twice", "`family` is given twice")]
    [InlineData("testdata/plan.yaml", "5 9", "5 0", "t must be between 1 and")]
    public async Task Bad_YAML_is_refused_with_its_line_and_cause(string file, string old, string bad, string cause)
    {
        var line = File.ReadAllText(task[file]).Split(old)[0].Count('\n') + 1;
        task.Edit(file, old, bad);

        ShouldRefuse(await task.Call("generate").RunAsync(), $"{file}, line {line}: ", cause);
    }

    [Fact]
    public async Task YAML_that_is_nested_without_end_is_refused()
    {
        task.Write("testdata/plan.yaml", "tests: " + new string('[', 100_000));

        ShouldRefuse(await task.Call("generate").RunAsync(), "testdata/plan.yaml, line 1: ", "nested");
    }

    [Fact]
    public async Task An_oversize_or_binary_source_is_refused_alone_and_costs_a_batch_only_its_own_row()
    {
        task.Write("large.cs", new string(' ', (1 << 20) + 1));
        task.Write("binary.cpp", File.ReadAllBytes("/bin/true"));

        ShouldRefuse(await task.Run("large.cs").RunAsync(), "large.cs: ", "larger than the limit of 1 MB");
        ShouldRefuse(await task.Run("binary.cpp").RunAsync(), "binary.cpp: ", "binary file");
        var batch = await task.Run("large.cs", "binary.cpp", TaskCalls.Reference).RunAsync();

        var results = batch.ShouldExitWith(1).Report.Results;
        results.Select(result => result.Verdict).ShouldBe([Verdict.CE, Verdict.CE, Verdict.AC]);
        results[1].CompilerOutput.ShouldContain("binary file");
    }

    [Fact]
    public async Task An_oversize_input_is_refused()
    {
        using (var sparse = File.Create(task["large.in"]))
        {
            sparse.SetLength((256 << 20) + 1);
        }

        var outcome = await task.Run(TaskCalls.Reference, "--input", "large.in").RunAsync();

        ShouldRefuse(outcome, "large.in: ", "larger than the limit of 256 MB");
    }

    private static void ShouldRefuse(Outcome outcome, string place, string cause)
    {
        var message = outcome.ShouldExitWith(2).Errors.TrimEnd();
        message.ShouldStartWith("error: " + place);
        message.ShouldContain(cause, Case.Sensitive, message);
        message.ShouldNotContain('\n');
    }
}
