using Judge.Core.Records;

namespace Judge.Tests.Verdicts;

public sealed class VerdictTests(JudgedCases judged) : IClassFixture<JudgedCases>
{
    public static TheoryData<string> Cases => [.. VerdictCase.All.Keys.Order(StringComparer.Ordinal)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_case_gets_what_it_declares_both_warm_and_strict(string name)
    {
        var (warm, strict) = (judged.Warm[name], judged.Strict[name]);

        ShouldBeAsDeclared(warm, VerdictCase.All[name]);
        ShouldBeAsDeclared(strict, VerdictCase.All[name]);
        TestsOf(warm).Select(test => test.Verdict).ShouldBe(TestsOf(strict).Select(test => test.Verdict));
    }

    private static IEnumerable<TestResult> TestsOf(SolutionResult result) =>
        result.Subtasks.SelectMany(subtask => subtask.Tests);

    private static void ShouldBeAsDeclared(SolutionResult result, VerdictCase wanted)
    {
        var test = TestsOf(result).FirstOrDefault(test => test.Verdict == result.Verdict);
        result.Verdict.ShouldBe(wanted.Verdict, $"{result.CompilerOutput}{test}");
        ShouldContainAll("Compiler", result.CompilerOutput);
        ShouldContainAll("Message", test?.Message);
        ShouldContainAll("Debug", test?.DebugOutput);

        void ShouldContainAll(string key, string? text)
        {
            foreach (var part in wanted.Declared(key))
            {
                (text ?? "").ShouldContain(part, Case.Sensitive, text);
            }
        }
    }
}
