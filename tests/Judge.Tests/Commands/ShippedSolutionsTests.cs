using Judge.Core.Authoring.Verifying;
using Judge.Core.Records;
using Judge.Core.Tasks.JudgeFormat;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Commands;

/// <summary>Every file in solutions/, on the real tests.</summary>
[Trait(Tier.Name, Tier.Slow)]
public sealed class ShippedSolutionsTests
{
    private const int StrictStride = 25;

    private static readonly Lazy<Task<RunRecord>> Warm = new(() => JudgeAllAsync());
    private static readonly Lazy<Task<RunRecord>> Strict = new(JudgeStrictlyAsync);

    public static TheoryData<string> Solutions => [.. Files];

    private static IEnumerable<string> Files => Catalog.Finder.SourcesUnder(Checkout.PathOf("solutions"))
        .Where(Tools.Allow)
        .Select(path => Path.GetRelativePath(Checkout.Root, path));

    [Theory]
    [MemberData(nameof(Solutions))]
    public async Task A_solution_gets_its_declared_outcome(string solution)
    {
        var declared = DeclaredOutcome.Read(Catalog.Finder.ReadFile(Checkout.PathOf(solution)), [1, 2, 3, 4]);

        var result = await ResultAsync(Warm, solution);

        result.Subtasks.Select(subtask => subtask.Id).ShouldBe([1, 2, 3, 4]);
        foreach (var subtask in result.Subtasks)
        {
            declared.Verdicts[subtask.Id]
                .ShouldContain(subtask.Verdict, $"subtask {subtask.Id} {result.CompilerOutput}");
        }
    }

    [Theory]
    [MemberData(nameof(Solutions))]
    public async Task Warm_and_strict_runs_give_equal_verdicts(string solution)
    {
        var (warm, strict) = (await ResultAsync(Warm, solution), await ResultAsync(Strict, solution));

        Outcomes(strict).ShouldBe(Outcomes(warm));

        // Which test is the first to time out depends on the machine's speed.
        static IEnumerable<(Verdict, string?)> Outcomes(SolutionResult result) => result.Subtasks.Select(
            subtask => (subtask.Verdict, subtask.Verdict == Verdict.TLE ? null : FirstFailure(subtask)));
    }

    [Theory]
    [InlineData("accepted/balance.cs", 100)]
    [InlineData("accepted/cycle-patching.cs", 100)]
    [InlineData("partial/subsets-or-zero.cs", 64)]
    [InlineData("partial/subsets.cs", 34)]
    [InlineData("partial/zero-or-not.cs", 30)]
    [InlineData("partial/plus-one.cs", 30)]
    [InlineData("partial/every-order.cs", 11)]
    [InlineData("wrong/always-zero.cs", 0)]
    [InlineData("wrong/always-one.cs", 0)]
    public async Task Each_way_to_solve_the_task_earns_its_points(string solution, int points)
    {
        var result = await ResultAsync(Warm, "solutions/" + solution);

        (result.Score, result.MaxScore).ShouldBe((points, 100));
    }

    [FactWith("pypy3")]
    public async Task The_right_Python_solution_gets_100_from_PyPy_too() =>
        (await JudgeCli.RunAsync("run", "solutions/accepted/speed_graph.py", "--language", "pypy3")).ShouldExitWith(0)
            .Output.ShouldContain("PyPy");

    private static async Task<RunRecord> JudgeAllAsync(params string[] flags) =>
        (await JudgeCli.RunAsync(["run", .. Files, "--format", "json", .. flags])).ShouldExitWith(1).Report;

    // A process for each of all tests would take most of CI's time. These are the tests that decide some solution's
    // verdict, and a sample of the others.
    private static async Task<RunRecord> JudgeStrictlyAsync()
    {
        var results = (await Warm.Value).Results;
        var deciding = results.SelectMany(result => result.Subtasks).Select(FirstFailure).ToHashSet();
        var plan = TestPlan.Read(ProblemFile.Read(TaskFolder.Locate(Checkout.Root), Catalog.Languages));
        using var task = SmallTask.Create();
        task.Write("testdata/plan.yaml", "tests:\n");
        foreach (var test in plan.Tests.Where((test, i) => i % StrictStride == 0 || deciding.Contains(test.Name)))
        {
            var name = plan.In(test.Subtasks[0]).Single(entry => entry.Test == test).Name;
            File.Copy(Checkout.PathOf($"testdata/subtask{test.Subtasks[0]}/{name}.in"), task[$"testdata/{name}.in"]);
            task.AddTest($"- {{ name: {test.Name}, subtasks: [{string.Join(',', test.Subtasks)}], file: {name}.in }}");
        }

        return await JudgeAllAsync("--strict", "--task", task.Root);
    }

    /// <summary>The test's name in the plan, without its number.</summary>
    private static string? FirstFailure(SubtaskResult subtask) =>
        subtask.Tests.FirstOrDefault(test => test.Verdict != Verdict.AC)?.Name.Split('-', 2)[1];

    private static async Task<SolutionResult> ResultAsync(Lazy<Task<RunRecord>> run, string solution) =>
        (await run.Value).Results.Single(result => result.Solution == solution);
}
