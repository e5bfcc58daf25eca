using System.Text.RegularExpressions;
using Judge.Core.Judging;
using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Judging;

/// <summary>A task that was set on a far faster machine: no machine does the yardstick in a millisecond.</summary>
public sealed class PaceTests : IDisposable
{
    private const string Quadratic = "solutions/wrong/rescans-gaps.cs";

    private readonly TempFolder task = SmallTask.Create();

    public PaceTests()
    {
        var problem = File.ReadAllText(task["problem/problem.yaml"]);
        task.Write("problem/problem.yaml", Regex.Replace(problem, "yardstick: .*", "yardstick: 1ms"));
        task.Edit("problem/problem.yaml", "time: 2s", "time: 1s");

        // Right, and as slow on any machine: it watches its own CPU time.
        task.Write("slow.cs", File.ReadAllText(task[TaskCalls.Reference]));
        task.Edit("slow.cs", "int n = s.Length;", """
            int n = s.Length;
            var start = Environment.CpuUsage.TotalTime;
            while (n == 4 && (Environment.CpuUsage.TotalTime - start).TotalMilliseconds < 1300) { }
            """);
    }

    public void Dispose() => task.Dispose();

    [Theory]
    [InlineData(100, 200, 1)]
    [InlineData(200, 200, 1)]
    [InlineData(291, 200, 1.46)]
    [InlineData(900, 200, 2)]
    public void A_limit_never_shrinks_and_at_most_doubles(long hereMs, long thereMs, double factor) =>
        Pace.FactorOf(hereMs, thereMs).ShouldBe(factor, tolerance: 0.011);

    [Fact]
    [Trait(Tier.Name, Tier.Slow)]
    public async Task The_stretched_limit_saves_a_right_solution_and_not_a_quadratic_one()
    {
        task.AddTest("\n  - { name: large, subtasks: [4], family: loops, with: { n: 200000, loops: 70000 } }");
        task.Write(Quadratic, File.ReadAllText(Checkout.PathOf(Quadratic)));

        var results = (await task.Run("slow.cs", Quadratic, TaskCalls.Reference).RunAsync()).Report.Results;

        results.Select(result => (result.Verdict, result.Stretch))
            .ShouldBe([(Verdict.AC, new Stretch(2, 2000)), (Verdict.TLE, new Stretch(2, 2000)), (Verdict.AC, null)]);
        results[1].Subtasks[3].Tests[^1].Message.ShouldContain("more than 2 s");
    }

    [Fact]
    [Trait(Tier.Name, Tier.Slow)]
    public async Task A_time_limit_from_the_call_is_never_stretched()
    {
        var result = await task.JudgeAsync("slow.cs", "--time-limit", "1s");

        (result.Verdict, result.Stretch).ShouldBe((Verdict.TLE, null));
    }

    [Fact]
    [Trait(Tier.Name, Tier.Slow)]
    public async Task A_solution_that_sleeps_gets_the_same_verdict_alone_as_after_a_slow_one()
    {
        task.Write("naps.cs", File.ReadAllText(task[TaskCalls.Reference]));
        task.Edit("naps.cs", "int n = s.Length;", "int n = s.Length; Thread.Sleep(n == 4 ? 1300 : 0);");

        var after = (await task.Run("slow.cs", "naps.cs", "--jobs", "1").RunAsync()).Report.Results[1];

        ((await task.JudgeAsync("naps.cs")).Verdict, after.Verdict).ShouldBe((Verdict.AC, Verdict.AC));
    }

    [Fact]
    public async Task The_yardstick_is_timed_only_once_a_test_has_run_out_of_time()
    {
        (await task.CallAsync("run", TaskCalls.Reference)).ShouldExitWith(0).Errors.ShouldNotContain("yardstick");
        (await task.CallAsync("run", "slow.cs")).ShouldExitWith(0).Errors.ShouldContain("The yardstick takes");
    }
}
