using System.Text.RegularExpressions;
using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Core.Tasks.JudgeFormat;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Commands;

/// <summary>
/// Every file in solutions/, on the real tests. That takes minutes, so each is judged on all of them only once: by
/// <c>verify</c> if it is declared accepted, and else by <c>run</c>, whose report names the tests that it fails.
/// </summary>
[Trait(Tier.Name, Tier.Slow)]
public sealed class ShippedSolutionsTests
{
    private const int StrictStride = 25;

    private static readonly Lazy<Task<Outcome>> Verified = new(VerifyAsync);
    private static readonly Lazy<Task<RunRecord>> Warm = new(() => JudgeAsync(Files.Where(file => !IsAccepted(file))));
    private static readonly Lazy<Task<RunRecord>> StrictCSharp = new(() => JudgeStrictlyAsync(csharp: true));
    private static readonly Lazy<Task<RunRecord>> StrictOthers = new(() => JudgeStrictlyAsync(csharp: false));

    public static TheoryData<string> Solutions => [.. Files];

    private static IEnumerable<string> Files => Catalog.Finder.SourcesUnder(Checkout.PathOf("solutions"))
        .Where(Tools.Allow)
        .Select(path => Path.GetRelativePath(Checkout.Root, path));

    [Fact]
    public async Task The_task_passes_verify() => (await Verified.Value).ShouldExitWith(0);

    [Theory]
    [MemberData(nameof(Solutions))]
    public async Task A_solution_gets_its_declared_outcome(string solution)
    {
        if (IsAccepted(solution))
        {
            await ShouldBeVerifiedWith100Async(solution);
            return;
        }

        var (declared, result) = (Declared(solution), await ResultAsync(Warm, solution));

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
        var strict = Outcomes(await ResultAsync(IsCSharp(solution) ? StrictCSharp : StrictOthers, solution));

        if (IsAccepted(solution))
        {
            await ShouldBeVerifiedWith100Async(solution);
            strict.ShouldBe(Enumerable.Repeat<(Verdict, string?)>((Verdict.AC, null), 4));
        }
        else
        {
            strict.ShouldBe(Outcomes(await ResultAsync(Warm, solution)));
        }

        // Which test is the first to time out depends on the machine's speed.
        static IEnumerable<(Verdict, string?)> Outcomes(SolutionResult result) => result.Subtasks.Select(
            subtask => (subtask.Verdict, subtask.Verdict == Verdict.TLE ? null : FirstFailure(subtask)));
    }

    [Theory]
    [InlineData("accepted/balance.cs")]
    [InlineData("accepted/cycle-patching.cs")]
    public Task Each_full_way_to_solve_the_task_earns_100_points(string solution) =>
        ShouldBeVerifiedWith100Async("solutions/" + solution);

    [Theory]
    [InlineData("partial/subsets-or-zero.cs", 64)]
    [InlineData("partial/subsets.cs", 34)]
    [InlineData("partial/zero-or-not.cs", 30)]
    [InlineData("partial/plus-one.cs", 30)]
    [InlineData("partial/every-order.cs", 11)]
    [InlineData("wrong/always-zero.cs", 0)]
    [InlineData("wrong/always-one.cs", 0)]
    public async Task Each_other_way_to_solve_the_task_earns_its_points(string solution, int points)
    {
        var result = await ResultAsync(Warm, "solutions/" + solution);

        (result.Score, result.MaxScore).ShouldBe((points, 100));
    }

    [FactWith("pypy3")]
    public async Task The_right_Python_solution_gets_100_from_PyPy_too() =>
        (await JudgeCli.RunAsync("run", "solutions/accepted/speed_graph.py", "--language", "pypy3")).ShouldExitWith(0)
            .Output.ShouldContain("PyPy");

    private static DeclaredOutcome Declared(string solution) =>
        DeclaredOutcome.Read(Catalog.Finder.ReadFile(Checkout.PathOf(solution)), [1, 2, 3, 4]);

    private static bool IsAccepted(string solution) => Declared(solution).IsAccepted;

    private static bool IsCSharp(string solution) => Path.GetExtension(solution) == ".cs";

    /// <summary>Verifies a copy of the whole task that has only the accepted solutions.</summary>
    private static async Task<Outcome> VerifyAsync()
    {
        using var task = SmallTask.Create();
        var testData = Directory.GetFiles(Checkout.PathOf("testdata"))
            .Select(path => "testdata/" + Path.GetFileName(path))
            .Where(file => file != "testdata/.lock");
        foreach (var file in testData.Concat(Files.Where(IsAccepted)))
        {
            task.Write(file, File.ReadAllBytes(Checkout.PathOf(file)));
        }

        return await task.CallAsync("verify");
    }

    private static async Task ShouldBeVerifiedWith100Async(string solution) =>
        (await Verified.Value).Output.ShouldMatch($"(?m)^ *{Regex.Escape(solution)} +AC +AC +AC +AC +100 ");

    private static async Task<RunRecord> JudgeAsync(IEnumerable<string> files, params string[] flags) =>
        (await JudgeCli.RunAsync(["run", .. files, "--format", "json", .. flags])).ShouldExitWith(1).Report;

    // A process for each of all tests would take most of CI's time. These are the tests that decide some solution's
    // verdict, and a sample of the others. Only C# ever runs warm, so the other languages, which have had a process for
    // each of all tests already, do not repeat those that decide only a C# solution's verdict.
    private static async Task<RunRecord> JudgeStrictlyAsync(bool csharp)
    {
        var results = (await Warm.Value).Results.Where(result => csharp || !IsCSharp(result.Solution));
        var deciding = results.SelectMany(result => result.Subtasks).Select(FirstFailure).ToHashSet();
        var plan = TestPlan.Read(ProblemFile.Read(new(Checkout.Root), Catalog.Languages), Catalog.Languages);
        using var task = SmallTask.Create();
        task.Write("testdata/plan.yaml", "tests:\n");
        foreach (var test in plan.Tests.Where((test, i) => i % StrictStride == 0 || deciding.Contains(test.Name)))
        {
            var name = plan.In(test.Subtasks[0]).Single(entry => entry.Test == test).Name;
            File.Copy(Checkout.PathOf($"testdata/subtask{test.Subtasks[0]}/{name}.in"), task[$"testdata/{name}.in"]);
            task.AddTest($"- {{ name: {test.Name}, subtasks: [{string.Join(',', test.Subtasks)}], file: {name}.in }}");
        }

        return await JudgeAsync(Files.Where(file => IsCSharp(file) == csharp), "--strict", "--task", task.Root);
    }

    /// <summary>The test's name in the plan, without its number.</summary>
    private static string? FirstFailure(SubtaskResult subtask) =>
        subtask.Tests.FirstOrDefault(test => test.Verdict != Verdict.AC)?.Name.Split('-', 2)[1];

    private static async Task<SolutionResult> ResultAsync(Lazy<Task<RunRecord>> run, string solution) =>
        (await run.Value).Results.Single(result => result.Solution == solution);
}
