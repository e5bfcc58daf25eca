using System.Text;
using Judge.Tests.Classes;
using Judge.Tests.EndToEnd;
using static Judge.Tests.Tasks.Formats;

namespace Judge.Tests.Tasks;

public sealed class PlainFolderTests
{
    private const string Noting = "import sys\nwith open(sys.argv[2], 'w') as file: file.write(input())";

    [Theory]
    [InlineData("#.in", "#.out")]
    [InlineData("#.in", "#.ans")]
    [InlineData("Test#.IN", "test#.Out")]
    [InlineData("input/input#.txt", "output/output#.txt")]
    [InlineData("Input/#.txt", "OUTPUT/#.txt")]
    [InlineData("tests/in/#", "tests/out/#")]
    [InlineData("in#.txt", "ans#.txt")]
    [InlineData("sum.in.#", "sum.out.#")]
    [InlineData("#.in.txt", "#.out.txt")]
    [InlineData("#_input.txt", "#_expected.txt")]
    [InlineData("input#.in", "output0#.out")]
    [InlineData("tests/#", "tests/#.a")]
    [InlineData("#.dat", "#.sol")]
    [InlineData("in-order-#.in", "in-order-#.out")]
    public async Task The_usual_spellings_give_the_same_tests_in_natural_order(string input, string answer)
    {
        using var task = Folder("README.md", "x", "solution.cpp", "x", "output.png", "x", ".DS_Store", "x");
        foreach (var number in (string[])["10", "2", "1"])
        {
            task.With(input.Replace("#", number), $"i{number}\n", answer.Replace("#", number), $"a{number}\n");
        }

        (await task.ListAsync()).Select(line => line.Split(' ', 2)[1]).ShouldBe(["i1| a1|", "i2| a2|", "i10| a10|"]);
        task.Outline().Summary.Notes.ShouldHaveSingleItem().ShouldStartWith(
            "Assumed: 100 points are shared equally by 3 tests; outputs are compared by tokens; the time limit is 2 s");
    }

    [Fact]
    public async Task However_a_test_was_saved_it_reads_like_a_clean_one()
    {
        using var task = Folder("1.in", "a\r\nb\r\n", "1.out", "\uFEFFé", "2.out", "é\r", "3.in", "", "3.out", "");
        task.Write("2.in", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("a\r\nb")]);

        (await task.ListAsync()).ShouldBe(["1/1 a|b| é|", "1/2 a|b| é|", "1/3  "]);
    }

    [Theory]
    [InlineData("1 2 3", "", "AC AC AC", "AC 100/100: AC 100/100")]
    [InlineData("1 2 3", "", "TLE AC WA", "TLE 33.333333/100: TLE 33.333333/100")]
    [InlineData("a/1 a/2 b/1", "", "WA AC AC", "WA 50/100: WA 0/50, AC 50/50")]
    [InlineData("a/1 b/1 c/1", "", "AC AC RE", "RE 66.666667/100: AC 33.333333/33.333333, AC 33.333333/33.333333, "
        + "RE 0/33.333333")]
    [InlineData("t/g10/1 t/g2/x/1 t/g2/y/1", "points: [30, 70]", "AC WA AC", "WA 70/100: WA 0/30, AC 70/70")]
    [InlineData("1 2 a/1", "", "AC WA AC", "WA 75/100: WA 25/50, AC 50/50")]
    [InlineData("a/1 b/1", "points: {b: 0.1, a: 0.2}", "AC AC", "AC 0.3/0.3: AC 0.2/0.2, AC 0.1/0.1")]
    [InlineData("1 2", "points: 7", "AC x0.58", "AC 5.53/7: AC 5.53/7")]
    public async Task Tests_that_lie_together_share_points_and_folders_are_all_or_nothing(
        string tests, string settings, string outcomes, string due)
    {
        var files = tests.Split(' ').SelectMany(name => new[] { name + ".in", name, name + ".out", "" });
        using var task = Folder(["judge.yaml", settings, .. files]);

        (await task.ScoreAsync(outcomes)).Brief().ShouldBe(due);
    }

    [Theory]
    [InlineData("2.in", "", "there is no answer for 2.in.")]
    [InlineData("input/input7.txt", "", "there is no answer for input/input7.txt.")]
    [InlineData("1.IN", "", "which answer belongs to which of 1.IN and 1.in")]
    [InlineData("problem.xml", "", "Polygon's format is not supported")]
    [InlineData("a/problem.yaml", "", "this is no task, but it holds some")]
    [InlineData("judge.yaml", "tolerence: 1", "judge.yaml, line 1: unknown key `tolerence`. Did you mean `tolerance`?")]
    [InlineData("judge.yaml", "points: [1, 2]", "`points` has 2 numbers, but the task has 1 subtask")]
    [InlineData("judge.yaml", "checker: check.py", "the task has no file `check.py`.")]
    public void What_would_be_scored_wrongly_is_refused_by_name(string path, string text, string due)
    {
        using var task = Folder("1.in", "1", "1.out", "1", path, text);

        task.Refusal().ShouldContain(due);
    }

    [Fact]
    public async Task Files_that_are_left_over_are_named()
    {
        using var task = Folder("1.in", "i", "1.ans", "a", "1.out", "mine", "2.out", "", "3.txt", "", "check.cpp", "");

        (await task.ListAsync()).ShouldBe(["1/1 i| a|"]);
        task.Outline().Summary.Notes!.Skip(1).ShouldBe(
        [
            "Not used as a part of any test: 1.out, 2.out and 3.txt.",
            "check.cpp is not used. To use it, name it in judge.yaml.",
        ]);
    }

    [Fact]
    public async Task Nothing_that_may_hold_tests_or_settings_is_passed_over_in_silence()
    {
        using var task = Folder(
            "small/1.in", "i", "small/1.out", "a", "small/1.res", "mine", "large/1.in", "j", "large/1.out", "b",
            "hard.zip", "", "big.txt", "", "README.txt", "", "judge.yaml.txt", "points: [30, 70]");

        (await task.ListAsync()).ShouldBe(["1/1 j| b|", "2/1 i| a|"]);
        task.Outline().Summary.Notes!.Skip(1).ShouldBe(
        [
            "The points go to the folders in the order of their names: large 30, small 70.",
            "Not used as a part of any test: big.txt, hard.zip and small/1.res.",
        ]);
        task.With("t/01", "", "t/01.a", "", "t/02", "").Refusal("t").ShouldContain("there is no answer for 02.");
    }

    [TheoryWith("python3")]
    [InlineData("ignore_case: true", "", 0, "100/100")]
    [InlineData("checker: c.py", "print(0.0)", 3, "accepted with exit code 0, but printed `0.0`")]
    [InlineData("checker: c.py", "exit(42)", 3, "Give it `convention: kattis`.")]
    [InlineData("interactor: c.py", Noting, 3, "has written a file for a checker")]
    [InlineData("interactor: c.py\nchecker: tokens", Noting, 1, "expected `ДА`, but got `да`")]
    public async Task A_check_means_what_its_writer_meant_or_is_a_judge_error(
        string settings, string program, int exitCode, string due)
    {
        using var task = Folder(
            "1.in", "", "1.out", "ДА", "judge.yaml", settings, "c.py", program, "my.py", "print('да')");

        (await task.CallAsync("run", "my.py", "--task", ".")).ShouldExitWith(exitCode).Output.ShouldContain(due);
    }

    [Fact]
    public async Task A_zip_reads_as_its_folder_does_and_cannot_reach_outside_itself()
    {
        using var folder = new TempFolder();
        folder.Write("sum.zip", Zips.Of((@"Sum\1.in", "i"), (@"Sum\1.out", "a"), ("__MACOSX/Sum/._1.in", "x")));
        folder.Write("up.zip", Zips.Of(("1.in", "i"), ("../1.out", "a")));
        folder.Write("cut.zip", Zips.Of(("1.in", "i"), ("1.out", "a"))[..60]);

        (await folder.ListAsync("sum.zip")).ShouldBe(["1/1 i| a|"]);
        folder.Refusal("up.zip").ShouldContain("its path leads outside its folder");
        folder.Refusal("cut.zip").ShouldContain("cut.zip: the archive is damaged");
    }

    [Fact]
    public async Task A_score_of_58_is_58_in_every_report_and_the_folder_stays_as_it_was()
    {
        using var work = Folder("my.cs", "var n = int.Parse(Console.ReadLine()); Console.Write(n < 29 ? n : -1);");
        for (var number = 0; number < 50; number++)
        {
            work.With($"tests/{number}.in", $"{number}", $"tests/{number}.out", $"{number}");
        }

        var outcome = (await work.Run("my.cs", "--task", "tests").RunAsync()).ShouldExitWith(1);

        outcome.Output.ShouldContain("\"score\": 58,");
        work.Write("run.json", outcome.Output);
        foreach (var (format, due) in new[]
        {
            ("table", "58/100"), ("csv", ",58,100,WA,58,"), ("html", "<strong>58</strong> / 100"), ("junit", "58/100"),
        })
        {
            (await work.CallAsync("report", "run.json", "--format", format)).Output.ShouldContain(due);
        }

        Directory.GetFileSystemEntries(work["tests"]).Length.ShouldBe(100);
    }

    [FactWith("python3")]
    public async Task The_settings_give_a_tolerance_and_a_solution_that_answers_one_input()
    {
        using var task = Folder(
            "1.in", "3", "1.out", "0.3333333", "right.py", "print(1 / int(input()))", "rough.py", "print(0.33)",
            "judge.yaml", "tolerance: 1e-6\nsolution: right.py", ".mine/7.in", "7");

        (await task.CallAsync("verify")).ShouldExitWith(0);
        (await task.JudgeAsync("rough.py", "--input", ".mine/7.in")).Subtasks[0].Tests[0].Message
            .ShouldBe("line 1: expected `0.14285714285714285`, but got `0.33`.");
        (await task.CallAsync("stress", "rough.py", "--task", ".")).ShouldExitWith(2)
            .Errors.ShouldContain("`stress` needs a task that makes its own tests");
    }
}
