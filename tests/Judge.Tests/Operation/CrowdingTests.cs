using Judge.Tests.EndToEnd;

namespace Judge.Tests.Operation;

[Trait(Tier.Name, Tier.Slow)]
public sealed class CrowdingTests : IDisposable
{
    // No file may grow past 512 bytes. The signal is ignored, so that a write fails as it does on a full disk.
    private const string FillDisk = "trap '' XFSZ; ulimit -f 1";

    private readonly TempFolder task = SmallTask.Create();

    public void Dispose() => task.Dispose();

    [Fact]
    public async Task A_full_disk_stops_generation_cleanly_and_the_next_run_works()
    {
        task.Edit("testdata/plan.yaml", "count: 2", "count: 9");

        var outcome = await task.Call("generate").After(FillDisk).RunAsync();

        outcome.ShouldExitWith(3).Errors.ShouldContain("the tests could not be written");
        Directory.GetFiles(task.Root, "*.judge-tmp", SearchOption.AllDirectories).ShouldBeEmpty();
        (await task.JudgeAsync(TaskCalls.Reference)).Score.ShouldBe(100);
    }

    [Fact]
    public async Task A_full_disk_costs_the_stored_run_but_not_the_verdict()
    {
        (await task.Call("generate").RunAsync()).ShouldExitWith(0);

        var outcome = await task.Run(TaskCalls.Reference).WithVariable("JUDGE_HOME", task["home"]).After(FillDisk)
            .RunAsync();

        outcome.ShouldExitWith(0).Errors.ShouldContain("the run could not be stored");
        outcome.Report.Results.ShouldHaveSingleItem().Score.ShouldBe(100);
    }

    [Fact]
    public async Task A_limit_on_the_size_of_files_is_not_blamed_on_the_solution()
    {
        (await task.Call("generate").RunAsync()).ShouldExitWith(0);
        task.Write("talks.cs", "Console.Error.Write(new string('x', 1000)); Console.Write(3);");

        var outcome = await task.Run("talks.cs", "--subtask", "1").After(FillDisk).RunAsync();

        outcome.ShouldExitWith(3).Errors.ShouldContain("ulimit -f");
    }

    [Fact]
    public async Task A_report_that_cannot_be_written_is_a_judge_error()
    {
        var outcome = await task.Run(TaskCalls.Reference).After("exec >/dev/full").RunAsync();

        outcome.ShouldExitWith(3).Errors.ShouldContain("No space left on device");
    }

    [FactWith("gcc", "g++")]
    public async Task Two_judges_at_once_generate_the_tests_once_and_both_judge_right()
    {
        task.Write("balance.c", File.ReadAllText(Checkout.PathOf("solutions/accepted/balance.c")));
        var command = task.Run(TaskCalls.Reference, "balance.c").WithVariable("JUDGE_HOME", task["home"]);

        var outcomes = await Task.WhenAll(command.RunAsync(), command.RunAsync());

        Array.ForEach(outcomes, outcome => outcome.ShouldExitWith(0));
        outcomes.Count(outcome => outcome.Errors.Contains("Generated", StringComparison.Ordinal)).ShouldBe(1);
        outcomes[0].Report.Id.ShouldNotBe(outcomes[1].Report.Id);
    }
}
