using Judge.Core.Records;
using Judge.Tests.EndToEnd;
using static Judge.Tests.Tasks.Formats;

namespace Judge.Tests.Tasks;

[Trait(Tier.Name, Tier.Slow)]
public sealed class KattisJudgingTests
{
    private const string Current = "problem_format_version: 2025-09\n";
    private const string Echo = "print(input())";

    [FactWith("python3")]
    public async Task The_default_validator_takes_the_flags_of_the_package_and_of_the_group()
    {
        using var task = Package(
            "type: scoring\nvalidator_flags: float_tolerance 0.1", "secret/a/1 secret/b/1 secret/c/1",
            "my.py", "print('YES  1.05')", "data/testdata.yaml", "on_reject: continue\ngrader_flags: always_accept",
            "data/secret/a/1.ans", "yes 1\n", "data/secret/b/1.ans", "yes 1\n", "data/secret/c/1.ans", "yes 1\n",
            "data/secret/b/testdata.yaml", "output_validator_flags: case_sensitive",
            "data/secret/c/testdata.yaml", "output_validator_flags: space_change_sensitive");

        var result = await task.JudgeAsync("my.py");

        result.Subtasks.Select(subtask => subtask.Tests[0].Message).ShouldBe(
            ["", "line 1: expected `yes`, but got `YES`.", "line 1: the white space differs from the answer's."]);
    }

    [FactWith("python3")]
    public async Task A_validator_answers_by_exit_code_and_files_and_any_other_end_is_a_judge_error()
    {
        using var outside = Folder("private", "secret");
        (string Deed, Verdict Verdict, string Message)[] cases =
        [
            ("exit(42)", Verdict.AC, ""),
            ("say('judgemessage', 'too long'); exit(43)", Verdict.WA, "too long"),
            ("say('teammessage', 'try 1'); say('judgemessage', 'is 2'); exit(43)", Verdict.WA, "try 1 · is 2"),
            ("say('score', '0.58e2'); exit(42)", Verdict.AC, "58 points."),
            ("exit(42 if open(sys.argv[2]).read() == 'a' and sys.argv[4:] == ['x', 'y'] else 43)", Verdict.AC, ""),
            ("exit(42 if os.listdir(sys.argv[3]) == [] and input() == 'out' else 43)", Verdict.AC, ""),
            ("exit(0)", Verdict.JE, "exited with code 0."),
            ("1 / 0", Verdict.JE, "ZeroDivisionError"),
            ("say('score', 'nan'); exit(42)", Verdict.JE, "wrote `nan` as a score"),
            ("while True: pass", Verdict.JE, "used more than 2 s"),
            ("[say(str(n), '') for n in range(1001)]; exit(42)", Verdict.JE, "wrote more than 1000 files"),
            ($"open('{outside["private"]}').read(); exit(42)", Verdict.JE, "PermissionError"),
            ("open(sys.argv[2], 'w'); exit(42)", Verdict.JE, "PermissionError"),
        ];
        using var task = Folder(
            "problem.yaml", "type: scoring\nvalidation: custom score\nvalidator_flags: x y\n"
                + "limits: {validation_time: 2}",
            "my.py", "print('out')",
            "output_validators/v/main.py", "import os, sys\nfrom say import say\nexec(open(sys.argv[1]).read())",
            "output_validators/v/say.py",
            "import sys\ndef say(name, text):\n    with open(f'{sys.argv[3]}{name}.txt', 'w') as f: f.write(text)");
        foreach (var (index, (deed, _, _)) in cases.Index())
        {
            task.With($"data/secret/{index:D2}.in", deed, $"data/secret/{index:D2}.ans", "a");
        }

        task.Write("data/testdata.yaml", "on_reject: continue");
        var outcome = (await task.Run("my.py").RunAsync()).ShouldExitWith(3);

        var tests = outcome.Report.Results[0].Subtasks[0].Tests;
        tests.Select(test => test.Verdict).ShouldBe(cases.Select(each => each.Verdict), outcome.Output);
        tests.Zip(cases).ToList().ForEach(each => each.First.Message.ShouldContain(each.Second.Message));
    }

    [TheoryWith("gcc", "javac", "fpc")]
    [InlineData("v.cs", """
        File.WriteAllText(args[2] + "score_multiplier.txt", File.ReadAllText(args[1]));
        return Console.ReadLine() == "out" ? 42 : 43;
        """)]
    [InlineData("V.java", """
        import java.nio.file.*;
        class V { public static void main(String[] a) throws Exception {
            Files.writeString(Path.of(a[2] + "score_multiplier.txt"), Files.readString(Path.of(a[1])));
            System.exit(new java.util.Scanner(System.in).next().equals("out") ? 42 : 43); } }
        """)]
    [InlineData("v.c", """
        #include <stdio.h>
        int main(int n, char **a) { char path[999], share[9]; sprintf(path, "%sscore_multiplier.txt", a[3]);
            fputs(fgets(share, 9, fopen(a[2], "r")), fopen(path, "w")); return getchar() == 'o' ? 42 : 43; }
        """)]
    [InlineData("v.pas", """
        var f: text; share, said: string;
        begin assign(f, paramstr(2)); reset(f); readln(f, share); close(f);
        assign(f, paramstr(3) + 'score_multiplier.txt'); rewrite(f); writeln(f, share); close(f);
        readln(said); if said = 'out' then halt(42) else halt(43) end.
        """)]
    public async Task A_validator_may_be_in_any_language(string name, string source)
    {
        using var task = Package(
            Current + "type: scoring", "secret/1 secret/2", "output_validator/" + name, source,
            "data/secret/1.ans", "0.58\n", "data/secret/2.ans", "0.580\n", "my.cs", "Console.WriteLine(\"out\");");

        var outcome = (await task.Run("my.cs").RunAsync()).ShouldExitWith(1);

        outcome.Report.Results[0].Brief().ShouldBe("AC 58/100: AC 58/100", outcome.Output);
    }

    [FactWith("python3")]
    public async Task A_grader_of_its_own_gets_its_flags_and_a_line_for_each_member()
    {
        using var task = Package(
            "type: scoring", "secret/1 secret/2 secret/3", "my.py", "print(input().replace('2', ''))",
            "data/testdata.yaml", "range: 0 100",
            "data/secret/testdata.yaml", "grading: custom\non_reject: continue\ngrader_flags: 14.5\naccept_score: 2",
            "graders/g.py", """
                import sys
                words = sys.stdin.read().split()
                assert words[::2] == ['AC', 'WA', 'AC']
                print('AC', sum(map(float, words[1::2])) * float(sys.argv[1]))
                """);

        (await task.JudgeAsync("my.py")).Brief().ShouldBe("WA 58/100: WA 58/100");
    }

    [FactWith("python3")]
    public async Task A_package_limits_languages_size_and_output_and_adds_its_own_files()
    {
        using var task = Package(
            Current + "languages: [python3]\nlimits: {code: 1, output: 1}\nconstants: {end: 1}", "secret/1",
            "include/python3/main.py", "from solution import f\nprint(f() + '/{{end}}')",
            "a/solution.py", "def f(): return 'secret'", "b/solution.py", "def f(): return ' ' * 2**20 + 'secret'",
            "c/solution.py", "def f(): return 'secret'" + new string(' ', 1024), "d/solution.cs", "");

        var results = (await task.Run("a", "b", "c", "d").RunAsync()).Report.Results;

        results.Select(result => result.Verdict).ShouldBe([Verdict.AC, Verdict.OLE, Verdict.CE, Verdict.CE]);
        results[2].CompilerOutput.ShouldEndWith("the task takes sources of up to 1 KB.");
        results[3].CompilerOutput.ShouldEndWith("the task takes only python3.");
    }

    [FactWith("python3")]
    public async Task A_time_limit_is_derived_once_and_the_package_is_not_written_in()
    {
        using var task = Package(
            "limits: {time_multiplier: 10}", "secret/1", "submissions/accepted/a.py",
            $"import time\nwhile time.process_time() < 0.3: pass\n{Echo} # {Guid.NewGuid()}");
        var before = Directory.GetFileSystemEntries(task.Root, "*", SearchOption.AllDirectories);

        var first = await task.Run("submissions/accepted/a.py").RunAsync();
        var second = await task.Run("submissions/accepted/a.py").RunAsync();

        first.Errors.ShouldContain("The task gives no time limit. submissions/accepted/a.py takes");
        first.Report.Limits.TimeMs.ShouldBeOneOf(2000, 3000, 4000);
        second.Errors.ShouldNotContain("time limit");
        second.Report.Limits.ShouldBe(first.Report.Limits);
        Directory.GetFileSystemEntries(task.Root, "*", SearchOption.AllDirectories).ShouldBe(before);
    }

    [FactWith("python3")]
    public async Task Verify_holds_each_submission_of_a_legacy_package_to_its_folder()
    {
        const string firstOnly = "name = input(); print(name if 'a' in name else 0)";
        using var task = Package(
            "type: scoring", "secret/a/1 secret/b/1", ".timelimit", "0.2",
            "data/secret/testdata.yaml", "on_reject: continue\ngrader_flags: accept_if_any_accepted",
            "data/secret/b/testdata.yaml", "input_validator_flags: b",
            "input_validators/v.py", "import sys\nassert ('b' in input()) == (sys.argv[1:] == ['b'])\nexit(42)",
            "input_validators/v.ctd", "EOF", "submissions/accepted/a.py", Echo, "submissions/accepted/b.rs", "",
            "submissions/partially_accepted/a.py", firstOnly, "submissions/wrong_answer/a.py", "print(0)",
            "submissions/run_time_error/a/main.py", "exit(1)", "submissions/time_limit_exceeded/a.py", "while 1: pass");

        var right = (await task.CallAsync("verify")).ShouldExitWith(0);
        task.With(
            "submissions/accepted/c.py", firstOnly, "submissions/partially_accepted/c.py", Echo,
            "submissions/wrong_answer/c.py", "exit(1)", "submissions/run_time_error/c.py", "(",
            "submissions/time_limit_exceeded/a.py", Echo, "data/secret/b/testdata.yaml", "");
        var wrong = (await task.CallAsync("verify")).ShouldExitWith(1);

        right.Errors.ShouldContain("Passed over submissions/accepted/b.rs: the judge has no language for .rs files.");
        right.Errors.ShouldContain("input_validators/v.ctd is not run");
        Array.ForEach(
            [
                "secret/b/1: input_validators/v.py says: v.py, line 2: AssertionError",
                "accepted/c.py may get only AC, but gets WA on 1", "partially_accepted/c.py is in partially_accepted, "
                + "but gets all points", "wrong_answer/c.py may get only AC|WA, but gets RE",
                "run_time_error/c.py is in run_time_error, but gets CE", "exceeded/a.py must get TLE on some test",
            ],
            fault => wrong.Output.ShouldContain(fault));
    }

    [FactWith("python3", "pypy3")]
    public async Task Verify_takes_PyPy_for_a_submission_that_needs_it_and_a_file_that_does_nothing_is_a_program()
    {
        using var task = Package(
            "", "secret/1", ".timelimit", "0.5", "submissions/wrong_answer/empty.py", "",
            "submissions/run_time_error/a.py", "assert False",
            "submissions/accepted/a.py", $"import sys\nwhile sys.implementation.name != 'pypy': pass\n{Echo}");

        (await task.CallAsync("verify")).ShouldExitWith(0)
            .Errors.ShouldContain("accepted/a.py is too slow as Python, so it is judged as PyPy");
    }

    [FactWith("python3")]
    public async Task A_students_page_has_nothing_that_is_meant_for_the_judges()
    {
        using var task = Package(
            "validation: custom", "secret/1", "class/ada.py", Echo, "output_validators/v.py", """
                import sys
                for name, text in [('team', 'too high'), ('judge', 'it is forty')]:
                    with open(f'{sys.argv[3]}{name}message.txt', 'w') as file: file.write(text)
                exit(43)
                """);

        (await task.CallAsync("grade", "class", "--task", ".", "--feedback", "pages", "--output", "all.html"))
            .ShouldExitWith(1);

        var page = File.ReadAllText(Directory.GetFiles(task["pages"]).Single());
        page.ShouldContain("too high");
        page.ShouldNotContain("forty");
        File.ReadAllText(task["all.html"]).ShouldContain("it is forty");
    }

    [FactWith("python3")]
    public async Task A_time_limit_follows_the_included_files_and_comes_from_no_crash()
    {
        using var task = Package(
            Current, "secret/1", "submissions/accepted/main.py", $"import helper\n{Echo} # {Guid.NewGuid()}",
            "include/python3/helper.py", "", "submissions/mine/no.py", Echo);
        (await task.Run("submissions/mine/no.py").RunAsync()).Errors.ShouldContain("from now on the limit is");

        task.Write("include/python3/helper.py", "1 / 0");

        (await task.Run("submissions/mine/no.py").RunAsync()).ShouldExitWith(2)
            .Errors.ShouldContain("main.py has no part in the time limit: it gets RE");
    }

    [FactWith("python3")]
    public async Task Verify_names_what_it_cannot_hold_to_an_outcome()
    {
        using var task = Package(
            Current + "limits: {time_limit: 1}", "secret/1", "submissions/accepted/a.py", Echo,
            "submissions/accepted/b.py", "", "submissions/loose.py", "",
            "submissions/submissions.yaml", "accepted/b.py: {entrypoint: go}\naccepted/gone.py: {score: 5}");

        var notes = (await task.CallAsync("verify")).ShouldExitWith(0).Errors;

        Array.ForEach(
            ["b.py: `entrypoint` is not", "loose.py: it lies in no folder", "gone.py` in submissions.yaml: it matches"],
            note => notes.ShouldContain(note));
    }

    [FactWith("python3")]
    public async Task A_group_that_passed_is_told_why_it_has_no_points()
    {
        using var task = Package("type: scoring", "secret/a/1 secret/b/1", "my.py", "print('secret/a/1')");

        (await task.CallAsync("run", "my.py", "--task", ".")).ShouldExitWith(1)
            .Output.ShouldContain("a failure elsewhere also costs the points of subtask 1.");
    }

    [FactWith("python3")]
    public async Task Verify_follows_the_submissions_yaml_and_the_validation_tests_of_the_current_version()
    {
        using var task = Package(
            Current + "type: scoring\nlimits: {time_limit: 1}", "secret/1-easy secret/2-hard invalid_input/x",
            "input_validators/v.py", "exit(42 if input().startswith('secret') else 43)",
            "output_validator/v.py", """
                import sys
                with open(sys.argv[3] + 'judgemessage.txt', 'w') as file: file.write(said := input())
                exit(42 if said == open(sys.argv[2]).read().strip() else 43)
                """,
            "data/invalid_output/1.in", "", "data/invalid_output/1.ans", "a", "data/invalid_output/1.out", "b",
            "submissions/accepted/a.py", Echo, "submissions/mine/half.py", "print(input().replace('hard', 'oh no'))",
            "submissions/submissions.yaml", """
                mine/{half,other}.*:
                  score: 50
                  message: oh no
                  secret/*-easy: {permitted: [AC]}
                  secret/*-hard: {required: [WA]}
                """);

        (await task.CallAsync("verify")).ShouldExitWith(0);
        task.With(
            "submissions/mine/other.py", "input(); exit(1)", "data/invalid_input/x.in", "secret",
            "data/invalid_output/1.out", "a",
            "submissions/wrong_answer/late.py", "print(0 if 'easy' in input() else 1 / 0)");
        var wrong = (await task.CallAsync("verify")).ShouldExitWith(1);

        Array.ForEach(
            [
                "refuses invalid_input/x", "invalid_output/1 gets AC", "other.py must score 50, but scores 0",
                "other.py must get the message `oh no`", "other.py may get only AC in secret/*-easy",
                "other.py must get WA on some test in secret/*-hard",
                "late.py may get only AC|WA, but gets RE on 2-hard",
            ],
            fault => wrong.Output.ShouldContain(fault));
    }
}
