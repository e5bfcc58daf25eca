using Judge.Core.Compiling;
using Judge.Core.Records;
using Judge.Core.Verifying;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Commands;

/// <summary>Every file in solutions/, on the real tests.</summary>
public sealed class ShippedSolutionsTests
{
    private static readonly Lazy<Task<RunRecord>> Warm = new(() => JudgeAllAsync());
    private static readonly Lazy<Task<RunRecord>> Strict = new(() => JudgeAllAsync("--strict"));

    public static TheoryData<string> Solutions => [.. Files];

    private static IEnumerable<string> Files => SourceFinder.Under(Checkout.PathOf("solutions"))
        .Where(path => path.EndsWith(".cs", StringComparison.Ordinal) || Gcc.IsInstalled)
        .Select(path => Path.GetRelativePath(Checkout.Root, path));

    [Theory]
    [MemberData(nameof(Solutions))]
    public async Task A_solution_gets_its_declared_outcome(string solution)
    {
        var declared = DeclaredOutcome.Read(Source.Read(Checkout.PathOf(solution)), [1, 2, 3, 4]);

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

        Verdicts(strict).ShouldBe(Verdicts(warm));

        // Which test is the first to time out may depend on the machine's mood; all else is compared test by test.
        static IEnumerable<Verdict> Verdicts(SolutionResult result) => result.Subtasks.SelectMany(
            subtask => subtask.Verdict == Verdict.TLE
                ? [subtask.Verdict]
                : subtask.Tests.Select(test => test.Verdict).Append(subtask.Verdict));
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

    private static async Task<RunRecord> JudgeAllAsync(params string[] flags) =>
        (await JudgeCli.RunAsync(["run", .. Files, "--format", "json", .. flags])).ShouldExitWith(1).Report;

    private static async Task<SolutionResult> ResultAsync(Lazy<Task<RunRecord>> run, string solution) =>
        (await run.Value).Results.Single(result => result.Solution == solution);
}
