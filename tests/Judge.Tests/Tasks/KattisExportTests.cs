using Judge.Tests.EndToEnd;

namespace Judge.Tests.Tasks;

[Trait(Tier.Name, Tier.Slow)]
public sealed class KattisExportTests
{
    [FactWith("gcc", "g++")]
    public async Task The_roller_coaster_read_back_keeps_its_points_and_the_rule_of_subtask_3()
    {
        using var task = SmallTask.Create();
        task.Write("solutions/accepted/balance.c", File.ReadAllBytes(Checkout.PathOf("solutions/accepted/balance.c")));
        task.Write("zero-or-one.cs", "Console.WriteLine(Console.ReadLine() == \"2\" ? 0 : 1);");

        (await task.CallAsync("export", "railroad")).ShouldExitWith(0);
        var results = (await task.Run(
            "--project", "railroad/submissions/accepted/balance_c", "zero-or-one.cs", "--task", "railroad").RunAsync())
            .Report.Results;

        results.Select(result => result.Brief()).ShouldBe(
        [
            "WA 30/100: WA 0/0, WA 0/11, WA 0/23, AC 30/30, WA 0/36",
            "AC 100/100: AC 0/0, AC 11/11, AC 23/23, AC 30/30, AC 36/36",
        ]);
        (await task.CallAsync("verify", "--task", "railroad")).ShouldExitWith(0).Output.ShouldContain("input is valid");
        task.Write("railroad/data/secret/1-subtask1/2-free.in", "2\n1 5\n5 09\n");
        (await task.CallAsync("verify", "--task", "railroad")).ShouldExitWith(1).Output.ShouldContain("t is not as");
        (await task.CallAsync("export", "railroad")).ShouldExitWith(2).Errors.ShouldContain("the folder is not empty");
    }

    [TheoryWith("gcc", "python3")]
    [InlineData("check.py", ProgramTask.Checker)]
    [InlineData("check.c", """
        #include <stdio.h>
        int main(int count, char **a) { int n, m;
            fscanf(fopen(a[1], "r"), "%d", &n);
            if (fscanf(fopen(a[2], "r"), "%d", &m) != 1 || m > n) return 1;
            return count > 4 ? 0 : (fprintf(stderr, "points %f", 100.0 * m / n), 7); }
        """)]
    public async Task Programs_of_testlibs_convention_give_the_same_scores_in_the_package(string name, string checker)
    {
        using var task = ProgramTask.Create().With("checker/" + name, checker, "over.py", "print(45)");
        task.Edit("problem/problem.yaml", "check.py", name);

        (await task.CallAsync("export", "most")).ShouldExitWith(0);

        foreach (var where in (string[])[".", "most"])
        {
            (await task.Run("solutions/right.py", "solutions/modest.py", "over.py", "--task", where).RunAsync())
                .Report.Results.Select(result => result.Score).ShouldBe([100, 64.92625m, 63.225m]);
        }

        (await task.CallAsync("verify", "--task", "most")).ShouldExitWith(0).Output.ShouldContain("partially_accepted");
        File.ReadAllText(task["most/problem_statement/problem.en.tex"])
            .ShouldContain(@"Print \emph{any} number $\le$ \texttt{n\_1}, for 100\% of");
    }

    [FactWith("gcc")]
    public async Task A_class_that_compares_tokens_is_exported_as_that_and_one_that_does_more_is_refused()
    {
        using var task = StarterTask.Create();

        (await task.CallAsync("export", "first")).ShouldExitWith(0).Errors.ShouldContain("the package compares tokens");
        (await task.CallAsync("verify", "--task", "first")).ShouldExitWith(0);
        task.Edit("checker/Checker.cs", "Attempt.Tokens(attempt.Output)", "Attempt.Tokens(attempt.Output.Trim('0'))");

        (await task.CallAsync("export", "second")).ShouldExitWith(2).Errors.ShouldContain("more than compare tokens");
        Directory.Exists(task["second"]).ShouldBeFalse();
    }

    [Fact]
    public async Task A_plain_folder_keeps_its_thirds_and_its_tolerance_and_is_told_what_it_lacks()
    {
        using var work = Formats.Folder("t/judge.yaml", "tolerance: 0.1", "my.cs", "Console.Write(1.05);");
        Array.ForEach(["a", "b", "c"], name => work.With($"t/{name}/é 1.in", name, $"t/{name}/é 1.out", "1"));

        (await work.CallAsync("export", "t/p", "--task", "t")).ShouldExitWith(2).Errors.ShouldContain("lies among");
        (await work.CallAsync("export", "p", "--task", "t")).ShouldExitWith(1).Output.ShouldContain("no accepted");

        (await work.JudgeAsync("my.cs", "--task", "p")).Brief().ShouldStartWith("AC 100/100: AC 33.333333/33.333333");
    }
}
