using Judge.Tests.EndToEnd;

namespace Judge.Tests.Commands;

[Trait(Tier.Name, Tier.Slow)]
public sealed class MutateTests : IDisposable
{
    private readonly TempFolder task = StarterTask.Create();

    public void Dispose() => task.Dispose();

    [Fact]
    public async Task Weak_tests_are_exposed_and_the_printed_tests_mend_them()
    {
        task.Write("testdata/plan.yaml", "tests:\n  - { name: weak, subtasks: [1, 2], input: aaa }\n");
        task.Write("solutions/accepted/one-pass.cs", """
            // Expected: 1=AC 2=AC
            class A
            {
                int longest_run(string word) => word.Split(' ').Select(Runs).Single();

                int Runs(string word) =>
                     System.Text.RegularExpressions.Regex.Matches(word, @"(.)\1*").Max(run => run.Length);
            }
            """);

        var weak = (await task.CallAsync("mutate")).ShouldExitWith(1).Output;

        weak.ShouldContain("`Max` → `Min`");
        weak.ShouldContain("0/1");
        task.AddTest(weak[(weak.IndexOf("plan.yaml:\n", StringComparison.Ordinal) + "plan.yaml:\n".Length)..]);
        (await task.CallAsync("mutate")).ShouldExitWith(0).Output.ShouldContain("1/1");
    }

    [Fact]
    public async Task An_accepted_solution_that_fails_is_not_mutated()
    {
        task.Edit("solutions/wrong/forgets-last-run.cs", "1=WA 2=WA", "1=AC 2=AC");

        (await task.CallAsync("mutate")).ShouldExitWith(2)
            .Errors.ShouldContain("forgets-last-run.cs is declared accepted, but gets WA");
    }

    [Theory]
    [InlineData("if (a < 2) return 1;", "if (a <= 2) return 1;")]
    [InlineData("if (a < 2) return 1;", "if (a < 3) return 1;")]
    [InlineData("if (a < 2) return 1;", "if (false) return 1;")]
    [InlineData("for (int i = 0; i < a; i++) { }", "for (int i = 0; i < a - 1; i++) { }")]
    [InlineData("long x = a;", "int x = a;")]
    [InlineData("b = b * a;", "b = (int)(b * a);")]
    [InlineData("b += a;", "b = (int)(b + (a));")]
    [InlineData("b += a;", ";")]
    public void A_statement_has_the_slip_among_its_mutants(string statement, string slip)
    {
        var source = Around(statement);

        Compiler.Mutants.MutationFinder.Find(source).Select(change => change.ApplyTo(source))
            .ShouldContain(Around(slip));

        static string Around(string body) => $"class A {{ long F(int a, long b) {{ {body} return b; }} }}";
    }
}
