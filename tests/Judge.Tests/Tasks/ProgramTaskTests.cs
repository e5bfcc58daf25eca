using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Tasks;

[Trait(Tier.Name, Tier.Slow)]
public sealed class ProgramTaskTests
{
    [FactWith("gcc", "python3")]
    public async Task Programs_generate_validate_and_give_partial_points()
    {
        using var task = ProgramTask.Create();
        task.AddTest("\n  - { name: any, subtasks: [3], run: 'problem/code/gen.cs any {seed}', count: 2 }");
        task.Edit("problem/problem.yaml", "scoring: sum", "scoring: sum, checker_args: [any]");

        (await task.CallAsync("generate")).ShouldExitWith(0);
        (await task.CallAsync("verify")).ShouldExitWith(0);
        var shown = (await task.CallAsync("run", "solutions/modest.py")).ShouldExitWith(1).Output;

        File.ReadAllText(task["testdata/subtask1/01-sample.in"]).ShouldBe("50\n");
        shown.ShouldMatch(@"Total +◐ AC +79/100");
        shown.ShouldContain("Fewest points in subtask 2 on 01-sample: 29 of 50 points. could be more");
    }

    [TheoryWith("gcc", "python3")]
    [InlineData("problem/bounds.h", "50", "49", 2, "in subtask 1, problem/validate.c says: FAIL n is too large")]
    [InlineData("problem/code/gen.cs", "Console", "Konsole", 2, "gen.cs, does not compile")]
    [InlineData("testdata/plan.yaml", "gen.cs 40", "gen.cs x", 3, "generator, problem/code/gen.cs, failed")]
    [InlineData("testdata/plan.yaml", "gen.cs 40", "gen.cs 40, count: 2", 2, "these tests would all be the same")]
    [InlineData("problem/problem.yaml", ", out_of: 100", "", 3, "gave 100.0 points out of 1")]
    [InlineData("checker/check.py", "n, output =", "1 / 0; n, output =", 3, "checker, checker/check.py, failed")]
    public async Task A_fault_in_a_program_is_named(string file, string old, string replacement, int code, string due)
    {
        using var task = ProgramTask.Create();
        task.Edit(file, old, replacement);

        (await task.CallAsync("run", "solutions/right.py")).ShouldExitWith(code).Errors.ShouldContain(due);
    }

    [Fact]
    public async Task A_class_gives_partial_points_too()
    {
        using var task = StarterTask.Create();
        task.Edit("checker/Checker.cs", "CheckResult.Accepted", "CheckResult.Partial(0.58m, \"slow\")");

        var result = await task.JudgeAsync("solutions/accepted/one-pass.cs");

        result.Brief().ShouldBe("AC 58/100: AC 23.2/40, AC 34.8/60");
        result.Subtasks[0].Tests[0].ShouldSatisfyAllConditions(
            test => test.Score.ShouldBe(23.2m), test => test.Message.ShouldBe("23.2 of 40 points. slow"));
    }

    [Fact]
    public async Task Partial_points_show_in_stress_verify_JUnit_and_the_page()
    {
        const string solution = "solutions/accepted/one-pass.cs";
        using var task = StarterTask.Create();
        task.Edit("checker/Checker.cs", "CheckResult.Accepted", "CheckResult.Partial(0.58m, \"slow\")");
        task.Edit(solution, "2=AC", "2=AC score=57");

        (await task.CallAsync("stress", solution)).ShouldExitWith(1).Output.ShouldContain("Only 58% of the points on");
        (await task.CallAsync("verify")).ShouldExitWith(1).Output.ShouldContain("declares the score 57, but gets 58.");
        (await task.CallAsync("run", solution, "--format", "junit"))
            .Output.ShouldContain("<failure type=\"partial\" message=\"23.2 of 40 points\">Fewest points");
        (await task.CallAsync("report", "--format", "html")).Output.ShouldContain("Fewest points in subtask 2 on");
    }

    [Fact]
    public async Task Tokens_can_take_the_place_of_the_checker_but_not_stand_beside_it()
    {
        using var task = StarterTask.Create();
        task.Edit("problem/problem.yaml", "title:", "checker: tokens\ntitle:");

        (await task.CallAsync("generate")).ShouldExitWith(2).Errors.ShouldContain("implements IChecker too. Keep one.");
        File.Delete(task["checker/Checker.cs"]);

        (await task.JudgeAsync("solutions/wrong/forgets-last-run.cs")).Verdict.ShouldBe(Verdict.WA);
    }
}
