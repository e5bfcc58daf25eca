using CliWrap;
using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Languages;

/// <summary>A user's own language, in a file under their judge's home.</summary>
public sealed class DeclaredLanguageTests : IDisposable
{
    private readonly TempFolder task = SmallTask.Create();

    public void Dispose() => task.Dispose();

    [FactWith("gcc", "perl")]
    public async Task A_few_lines_add_an_interpreted_language_with_its_errors_its_time_and_the_sandbox()
    {
        task.Write("home/languages/perl.yaml", """
            extensions: .pl
            compile: perl -c {main}
            run: perl {main}
            errors: '^(?<message>.*) at (?<file>\S+) line (?<line>\d+)'
            """);
        task.Edit("problem/problem.yaml", "    java:", "    perl: 7s\n    java:");
        task.Write("right.pl", "print <STDIN> - 1;");
        task.Write("broken.pl", "print 3;\nprint 3 + );");
        task.Write("peeks.pl", $"open(my $file, '<', '{task["testdata/sample.in"]}') or exit 9; print 3;");

        var results = (await RunAsync("right.pl", "broken.pl", "peeks.pl")).Report.Results;

        results.Select(result => result.Verdict).ShouldBe([Verdict.AC, Verdict.CE, Verdict.RE]);
        (results[0].Language!.Id, results[0].Limits!.TimeMs).ShouldBe(("perl", 7000));
        results[1].CompilerMessages[0].Line.ShouldBe(2);
    }

    [FactWith("gcc")]
    public async Task A_command_that_cannot_compile_its_own_example_is_not_blamed_on_the_solution()
    {
        task.Write("home/languages/x.yaml", "{ extensions: x, compile: cat /etc/passwd, run: cat, example: x }");
        task.Write("my.x", "3");

        (await RunAsync("my.x")).ShouldExitWith(3).Errors.ShouldContain("may lack a path under `read`");
    }

    [Fact]
    public async Task A_users_file_replaces_the_judges_own_and_a_missing_compiler_says_what_to_install()
    {
        task.Write("home/languages/pascal.yml", "{ extensions: pas, compile: no-such-pc, run: ./a, install: ask Ada }");
        task.Write("my.pas", "begin end.");

        (await RunAsync("my.pas")).ShouldExitWith(3).Errors
            .ShouldContain("need no-such-pc, which is not on the PATH. Install it: ask Ada.");
    }

    [Theory]
    [InlineData("x.yaml", "extensions: .x\nrum: x", "x.yaml, line 2: unknown key `rum`. Did you mean `run`?")]
    [InlineData("x.yaml", "extensions: .x\nrun: x {source}", "x.yaml, line 2: `{source}` is unknown")]
    [InlineData("x.yaml", "extensions: .x\nrun: x && y", "no shell reads it")]
    [InlineData("java.yaml", "extensions: .x\nrun: x", "`java` is a language of the judge's own")]
    public async Task A_bad_file_is_refused_with_its_cause(string name, string text, string cause)
    {
        task.Write("home/languages/" + name, text);

        (await Call("doctor").RunAsync()).ShouldExitWith(2).Errors.ShouldContain(cause);
    }

    [Fact]
    public async Task A_time_for_a_language_that_this_user_lacks_is_only_a_warning()
    {
        task.Edit("problem/problem.yaml", "    java:", "    cobol: 7s\n    java:");

        (await task.CallAsync("generate")).ShouldExitWith(0).Errors.ShouldContain("there is no language `cobol` here");
    }

    private Command Call(params string[] arguments) => task.Call(arguments).WithVariable("JUDGE_HOME", task["home"]);

    private Task<Outcome> RunAsync(params string[] files) =>
        Call(["run", .. files, "--input", "testdata/sample.in", "--format", "json"]).RunAsync();
}
