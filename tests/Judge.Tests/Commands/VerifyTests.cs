using Judge.Tests.EndToEnd;

namespace Judge.Tests.Commands;

/// <summary>Each test plants one bug in a sound task.</summary>
[Trait(Tier.Name, Tier.Slow)]
public sealed class VerifyTests : IDisposable
{
    private readonly TempFolder task = StarterTask.Create();

    public void Dispose() => task.Dispose();

    [Fact]
    public async Task A_test_outside_its_subtasks_bounds_is_found()
    {
        task.AddTest("  - { name: too-long, subtasks: [1], family: random, with: { length: 101 } }");

        await ShouldFailAsync("Every test is valid", "`too-long` is not valid in subtask 1");
    }

    [Fact]
    public async Task A_test_that_is_not_in_the_manifest_is_found()
    {
        await task.CallAsync("generate");
        task.Edit("testdata/plan.yaml", "input: aaabb", "input: aaabc");

        await ShouldFailAsync(
            "The test files match", "subtask1/03-run-at-the-start.in is not as the manifest says", generate: false);
    }

    [Fact]
    public async Task A_changed_answer_file_is_found()
    {
        await task.CallAsync("generate");
        task.Edit("testdata/subtask2/01-sample.ans", "3", "4");

        await ShouldFailAsync("The test files match", "subtask2/01-sample.ans was missing or damaged", generate: false);
    }

    [Fact]
    public async Task A_generator_with_randomness_of_its_own_is_found()
    {
        task.Edit("problem/code/Generator.cs", "random.Next(0, letters - 1)", "Random.Shared.Next(letters)");

        await ShouldFailAsync("Generating again", "`longest-mixed` came out differently");
    }

    [Fact]
    public async Task A_duplicate_test_is_found()
    {
        task.AddTest("  - { name: again, subtasks: [2], input: abbbcc }");

        await ShouldFailAsync("No two tests", "`sample` and `again` are the same");
    }

    [Fact]
    public async Task A_checker_that_overlooks_trailing_junk_is_found()
    {
        task.Edit("checker/Checker.cs", "Attempt.Tokens(attempt.Output)", "Attempt.Tokens(attempt.Output).Take(1)");

        await ShouldFailAsync("The checker accepts", "junk after the answer gets AC instead of WA");
    }

    [Fact]
    public async Task An_explanation_that_misses_the_answer_is_found()
    {
        task.Write("problem/code/Explainer.cs", """
            class Explainer : Judge.Sdk.IExplainer
            {
                public Judge.Sdk.Explanation Explain(Judge.Sdk.InputReader input) => new("Always three", "3", [], []);
            }
            """);

        await ShouldFailAsync("The explanation", "subtask1/02-one-letter");
    }

    [Fact]
    public async Task An_accepted_solution_that_needs_most_of_the_time_limit_is_found()
    {
        task.Write("solutions/slow.cs", File.ReadAllText(task["solutions/accepted/one-pass.cs"]).Replace("int best", """
            var start = Environment.CpuUsage.TotalTime;
            while (word == "z" && (Environment.CpuUsage.TotalTime - start).TotalMilliseconds < 600) { }
            int best
            """, StringComparison.Ordinal));

        await ShouldFailAsync("The accepted solutions", "on 02-one-letter, more than 500 ms");
    }

    [Fact]
    public async Task A_wrong_declaration_is_found()
    {
        task.Edit("solutions/partial/short-counter.cs", "2=WA", "2=TLE|RE");

        await ShouldFailAsync(
            "Every solution gets", "short-counter.cs declares TLE|RE in subtask 2, but gets WA on 09-longest-one-run");
    }

    [Theory]
    [InlineData("// Expects: 1=AC 2=WA", "the solution declares no outcome")]
    [InlineData("// Expected: 1=AC", "the outcome of subtask 2 is not declared")]
    [InlineData("// Expected: 1=AC 2=OK", "`2=OK` must name")]
    [InlineData("// Expected: 1=AC 2=WA 3=WA", "`3=WA` must name")]
    public async Task A_malformed_declaration_is_a_bad_file(string declaration, string message)
    {
        task.Edit("solutions/partial/short-counter.cs", "// Expected: 1=AC 2=WA", declaration);

        (await task.CallAsync("verify")).ShouldExitWith(2).Errors.ShouldContain("short-counter.cs, line 1: " + message);
    }

    private async Task ShouldFailAsync(string claim, string fault, bool generate = true)
    {
        if (generate)
        {
            await task.CallAsync("generate");
        }

        var output = (await task.CallAsync("verify")).ShouldExitWith(1).Output;

        output.Split('\n').Where(line => line.StartsWith('✗'))
            .ShouldHaveSingleItem(output)
            .ShouldStartWith("✗ " + claim);
        output.ShouldContain(fault);
    }
}
