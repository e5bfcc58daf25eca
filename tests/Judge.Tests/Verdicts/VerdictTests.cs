using Judge.Core.Records;

namespace Judge.Tests.Verdicts;

public sealed class VerdictTests
{
    public static TheoryData<string> Cases => [.. Names.Where(name => !IsQuick(name))];

    /// <summary>A look at every language in little time: the solutions of several files.</summary>
    public static TheoryData<string> QuickCases => [.. Names.Where(IsQuick)];

    private static IEnumerable<string> Names => VerdictCase.All.Keys.Order(StringComparer.Ordinal);

    [Theory]
    [MemberData(nameof(QuickCases))]
    public Task A_solution_of_several_files_gets_what_it_declares(string name) =>
        A_case_gets_what_it_declares_in_each_of_its_runs(name);

    [Theory]
    [Trait(Tier.Name, Tier.Slow)]
    [MemberData(nameof(Cases))]
    public async Task A_case_gets_what_it_declares_in_each_of_its_runs(string name)
    {
        var (item, verdicts) = (VerdictCase.All[name], new HashSet<string>());
        foreach (var flags in item.Runs)
        {
            var result = await JudgedCases.ResultAsync(item, flags);

            ShouldBeAsDeclared(result, item, flags);
            verdicts.Add(string.Join(' ', TestsOf(result).Select(test => test.Verdict)));
        }

        verdicts.ShouldHaveSingleItem();
    }

    private static bool IsQuick(string name) => VerdictCase.All[name].Group == "projects";

    private static IEnumerable<TestResult> TestsOf(SolutionResult result) =>
        result.Subtasks.SelectMany(subtask => subtask.Tests);

    private static void ShouldBeAsDeclared(SolutionResult result, VerdictCase wanted, string flags)
    {
        var test = TestsOf(result).FirstOrDefault(test => test.Verdict == result.Verdict);
        result.Verdict.ShouldBe(wanted.Verdict, $"{flags} {result.CompilerOutput}{test}");
        ShouldContainAll("Compiler", result.CompilerOutput);
        ShouldContainAll("Message", test?.Message);
        ShouldContainAll("Debug", test?.DebugOutput);

        void ShouldContainAll(string key, string? text)
        {
            foreach (var part in wanted.Declared(key))
            {
                (text ?? "").ShouldContain(part, Case.Sensitive, $"{flags} {text}");
            }
        }
    }
}
