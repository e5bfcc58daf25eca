using System.Text.RegularExpressions;
using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Core.Records;
using Judge.Core.Reports.Storage;
using static Judge.Tests.Reports.SampleRuns;

namespace Judge.Tests.Reports;

public sealed class TerminalReportTests
{
    [Fact]
    public void One_solution_shows_its_subtasks_and_then_its_first_failure() =>
        Rows(Table(Run(Solution("my.cs", Passed, WrongOnSmall)))).ShouldBe(
        [
            "my.cs Sum of Two · 2 s · 256 MB",
            "Subtask Verdict Points Passed Time Memory",
            "1 small ✓ AC 40/40 2/2 12 ms 2 MB",
            "2 large ✗ WA 0/60 1/2 12 ms 2 MB",
            "Total ✗ WA 40/100",
            "Wrong answer on carry in subtask 2",
            "why the sum is too small",
            "expected 42",
            "got 32",
            "input 19 23",
            "Adding by columns",
            "column digit",
            "ones 2",
            "tens 4",
        ]);

    [Fact]
    public void Another_subtasks_first_failure_gets_a_line() =>
        Rows(Table(Run(Solution("my.cs", WrongOnSmall, TooSlow))))
            .ShouldContain($"Also TLE on {TooSlow.Name} in subtask 2");

    [Theory]
    [InlineData("my.cs", " stress my.cs")]
    [InlineData("it's $mine.cs", @" stress 'it'\''s $mine.cs'")]
    [InlineData("-a.cs", " stress ./-a.cs")]
    public void A_wrong_answer_on_a_large_test_points_to_stress(string file, string call) =>
        Rows(Table(Run(Solution(file, Passed, WrongOnLarge))))[^1].ShouldEndWith(call);

    [Fact]
    public void The_pointer_to_stress_keeps_to_the_task_that_was_named() =>
        Table(Run(Solution("my.cs", Passed, WrongOnLarge)) with { TaskFolder = "my task" })
            .ShouldContain(" stress my.cs --task 'my task'");

    [Fact]
    public void The_pointer_to_stress_keeps_to_the_chosen_subtask() =>
        Table(Run(Solution("my.cs", null, WrongOnLarge))).ShouldContain(" stress my.cs --subtask 2");

    [Fact]
    public void The_pointer_to_stress_keeps_to_the_chosen_language_and_names_every_file()
    {
        var result = Solution("a.x + b.x", Passed, WrongOnLarge) with
        {
            Language = new("x2", "X"),
            Files = [new("a.x", ""), new("b.x", "")],
        };

        Table(Run(result) with { Languages = ["x2"] }).ShouldContain(" stress a.x b.x --language x2");
    }

    [Fact]
    public void A_scoreboard_names_the_languages_that_had_more_time() =>
        Rows(Table(Run(Accepted("a.cs"), InTwoFiles)))[0].ShouldBe("2 solutions Sum of Two · 2 s (Slow 9 s) · 256 MB");

    [Fact]
    public void A_slow_solution_is_not_sent_to_look_for_a_small_input() =>
        Table(Run(Solution("my.cs", Passed, TooSlow))).ShouldNotContain("stress");

    [Fact]
    public void The_total_is_repeated_under_an_input_that_fills_the_screen()
    {
        var test = WrongOnSmall with { Input = string.Concat(Enumerable.Repeat("1 2\n", 20)) };

        Rows(Table(Run(Solution("my.cs", Passed, test))))[^1].ShouldBe("Total 40/100 ✗ WA");
    }

    [Fact]
    public void A_compilation_error_shows_what_the_compiler_said() =>
        Rows(Table(Run(Uncompiled("my.cs"))))[^1].ShouldBe("my.cs(2,8): error CS0103: summ is unknown");

    [Fact]
    public void A_judge_error_is_shown_before_an_earlier_wrong_answer()
    {
        var table = Table(Run(Solution("my.cs", WrongOnLarge, Passed with { Verdict = Verdict.JE })));

        table.ShouldContain("Judge error on sample in subtask 2");
        table.ShouldContain("no contestant's fault");
    }

    [Fact]
    public void A_run_on_one_input_shows_answers_and_no_score()
    {
        var run = Run(Solution("my.cs", WrongOnSmall, WrongOnSmall)) with { Input = "my.in" };

        Table(run).ShouldNotContain("/100");
        Rows(Table(run)).ShouldContain("Wrong answer on carry in subtasks 1 and 2");
        Rows(Table(run with { SolutionCount = 2 })).ShouldContain("✗ WA ✗ WA 42 32 my.cs");
    }

    [Fact]
    public void Equal_scores_share_a_rank()
    {
        var run = Run(Uncompiled("c.cs"), Accepted("b/my.cs"), Solution("d.cs", Passed, TooSlow), Accepted("a/my.cs"));

        Rows(Table(run))[2..6].ShouldBe(
            ["1 100 ✓ 40 ✓ 60 a/my.cs", "1 100 ✓ 40 ✓ 60 b/my.cs", "3 40 ✓ 40 ✗ TLE d.cs", "4 0 ✗ CE ✗ CE c.cs"]);
    }

    [Fact]
    public void A_long_path_stays_whole_and_widens_only_its_own_row()
    {
        var path = string.Concat(Enumerable.Repeat("a folder/", 60)) + "my.cs";

        var table = Text(stream =>
        {
            var console = Screens.On(stream);
            console.Profile.Width = 30;
            RunView.Write(console, Run(Accepted(path), Accepted("other.cs")));
        });

        table.Split('\n').Where(line => line.Length > 80).ShouldHaveSingleItem().ShouldContain(path);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_contestants_text_cannot_steer_the_terminal(int solutions)
    {
        var table = Table(Run(AwkwardEverywhere()) with { SolutionCount = solutions });

        table.ShouldContain(AwkwardShown);
        table.Where(char.IsControl).Distinct().ShouldBeSubsetOf("\r\n");
    }

    [Fact]
    public void The_history_compares_a_score_only_with_runs_of_the_same_file_and_subtasks()
    {
        RunRecord[] runs =
        [
            Run(Solution("my.cs", Passed, TooSlow)),
            Run(Uncompiled("other.cs")),
            Run(Solution("my.cs", TooSlow, null)),
            Run(Solution("my.cs", TooSlow, TooSlow)) with { Input = "my.in" },
            Run(Accepted("my.cs")),
            Run(Accepted("a.cs"), Uncompiled("b.cs")) with { SolutionCount = 3, Sandbox = "none" },
        ];

        var history = Text(stream => HistoryView.Write(Screens.On(stream), [.. runs.Select(RunSummary.Of)]));

        Rows(history).Skip(1).Select(row => row.Split(' ', 4)[3]).ShouldBe(
        [
            "40 ✗ TLE my.cs",
            "0 ✗ CE other.cs",
            "0 ✗ TLE my.cs (some subtasks)",
            "– ✗ TLE my.cs (one input)",
            "100 ✓ AC +60 my.cs",
            "0–100 1 AC 2 solutions (unfinished, no sandbox)",
        ]);
    }

    private static string[] Rows(string table) => Regex.Replace(table, " +", " ")
        .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}
