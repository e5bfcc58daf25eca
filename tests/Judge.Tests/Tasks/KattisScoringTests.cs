using static Judge.Tests.Tasks.Formats;

namespace Judge.Tests.Tasks;

public sealed class KattisScoringTests
{
    private const string Current = "problem_format_version: 2025-09\n";
    private const string Groups = "sample/1 secret/a/1 secret/a/2 secret/b/1 secret/b/2";

    [Theory]
    [InlineData("", "AC AC AC AC AC", "AC 100/100: AC 0/0, AC 100/100", "AC AC AC AC AC")]
    [InlineData("", "AC AC WA TLE AC", "WA 0/100: AC 0/0, WA 0/100", "AC AC WA SKIP SKIP")]
    [InlineData("", "RE AC AC AC AC", "RE 0/100: RE 0/0, SKIP 0/100", "RE SKIP SKIP SKIP SKIP")]
    [InlineData(Current, "AC AC AC MLE AC", "MLE 0/100: AC 0/0, MLE 0/100", "AC AC AC MLE SKIP")]
    [InlineData(Current, "WA AC AC AC AC", "WA 0/100: WA 0/0, SKIP 0/100", "WA SKIP SKIP SKIP SKIP")]
    public async Task A_pass_fail_task_gives_100_or_0(string config, string outcomes, string due, string run)
    {
        using var task = Package(config, Groups);

        var result = await task.ScoreAsync(outcomes);

        (result.Brief(), result.Verdicts()).ShouldBe((due, run));
    }

    [Theory]
    [InlineData("", "", "AC AC AC AC", "AC 40/40")]
    [InlineData("", "", "AC WA RE AC", "WA 0/40")]
    [InlineData("continue", "", "AC WA TLE RE", "RE 0/40")]
    [InlineData("continue", "worst_error", "WA OLE TLE AC", "TLE 0/40")]
    [InlineData("continue", "first_error", "AC WA TLE RE", "WA 0/40")]
    [InlineData("continue", "always_accept", "AC WA AC AC", "WA 30/40")]
    [InlineData("break", "always_accept", "AC WA AC AC", "WA 10/40")]
    [InlineData("continue", "accept_if_any_accepted", "WA WA AC TLE", "WA 10/40")]
    [InlineData("continue", "accept_if_any_accepted", "WA WA WA TLE", "TLE 0/40")]
    [InlineData("continue", "always_accept avg", "AC WA AC AC", "WA 7.5/10")]
    [InlineData("continue", "always_accept min", "AC WA AC AC", "WA 0/10")]
    [InlineData("continue", "always_accept min max", "WA WA AC WA", "AC 10/10")]
    public async Task The_default_grader_has_its_modes_and_flags(
        string onReject, string flags, string outcomes, string due)
    {
        using var task = Package(
            "type: scoring", "secret/1 secret/2 secret/3 secret/4",
            "data/secret/testdata.yaml", $"on_reject: {onReject}\ngrader_flags: {flags}\naccept_score: 10");

        (await task.ScoreAsync(outcomes)).Brief().ShouldStartWith(due + ":");
    }

    [Theory]
    [InlineData("AC AC AC AC AC", "AC 100/100: AC 0/0, AC 42/42, AC 58/58")]
    [InlineData("WA AC AC AC AC", "AC 100/100: WA 0/0, AC 42/42, AC 58/58")]
    [InlineData("WA TLE AC AC AC", "TLE 58/100: WA 0/0, TLE 0/42, AC 58/58")]
    [InlineData("AC AC WA RE AC", "WA 0/100: AC 0/0, WA 0/42, RE 0/58")]
    [InlineData("AC 21 42 AC 0.58", "AC 21.58/100: AC 0/0, AC 21/42, AC 0.58/58")]
    [InlineData("AC AC AC JE AC", "JE 0/100: AC 0/0, AC 0/42, JE 0/58")]
    public async Task Legacy_groups_inherit_their_settings_and_may_ignore_the_samples(string outcomes, string due)
    {
        using var task = Olympiad();

        (await task.ScoreAsync(outcomes)).Brief().ShouldBe(due);
    }

    [Fact]
    public async Task A_score_outside_its_range_is_a_judge_error()
    {
        using var task = Olympiad();

        (await Should.ThrowAsync<Core.JudgeFailureException>(() => task.ScoreAsync("AC 43 50 AC AC")))
            .Message.ShouldStartWith("secret/a comes to 43 points, but the task allows it at most 42.");
    }

    [Theory]
    [InlineData("AC AC AC AC", "AC 25/25: AC 1/1, AC 24/24")]
    [InlineData("AC WA AC AC", "WA 18/25: AC 1/1, WA 17/24")]
    public async Task Groups_nest_samples_count_unless_ignored_and_a_failure_has_its_own_score(
        string outcomes, string due)
    {
        using var task = Package(
            "type: scoring", "sample/1 secret/a/x/1 secret/a/x/2 secret/a/y",
            "data/secret/a/testdata.yaml", "on_reject: continue\ngrader_flags: always_accept\naccept_score: 8",
            "data/secret/a/x/testdata.yaml", "reject_score: 1");

        (await task.ScoreAsync(outcomes)).Brief().ShouldBe(due);
    }

    [Theory]
    [InlineData("", "", "WA AC AC AC AC", "AC 100/100: WA 0/0, AC 40/40, AC 60/60")]
    [InlineData("", "", "AC AC WA AC AC", "WA 60/100: AC 0/0, WA 0/40, AC 60/60")]
    [InlineData("", "score_aggregation: sum", "AC AC AC WA AC", "WA 70/100: AC 0/0, AC 40/40, WA 30/60")]
    [InlineData("", "score_aggregation: sum", "AC AC AC x0.6 0.5", "AC 58.5/100: AC 0/0, AC 40/40, AC 18.5/60")]
    [InlineData("", "score_aggregation: min", "x9 AC AC x0.3 AC", "AC 58/100: AC 0/0, AC 40/40, AC 18/60")]
    [InlineData("", "require_pass: secret/a", "AC RE AC AC AC", "RE 0/100: AC 0/0, RE 0/40, SKIP 0/60")]
    [InlineData("require_pass: sample", "", "WA AC AC AC AC", "WA 0/100: WA 0/0, SKIP 0/40, SKIP 0/60")]
    [InlineData("score_aggregation: pass-fail", "", "AC AC AC AC WA", "WA 0/100: AC 0/0, AC 0/40, WA 0/60")]
    [InlineData("score_aggregation: min", "", "AC AC AC AC AC", "AC 40/40: AC 0/0, AC 40/40, AC 60/60")]
    [InlineData("", "", "AC AC AC x0.5 AC", "JE 40/100: AC 0/0, AC 40/40, JE 0/60")]
    [InlineData("", "score_aggregation: sum", "AC AC AC 31 AC", "JE 70/100: AC 0/0, AC 40/40, JE 30/60")]
    [InlineData("", "score_aggregation: min", "AC AC AC x1.1 AC", "JE 40/100: AC 0/0, AC 40/40, JE 0/60")]
    public async Task The_current_version_has_its_own_aggregation(string secret, string b, string outcomes, string due)
    {
        using var task = Package(
            Current + "type: scoring\nconstants: {most: 60}", Groups, "data/secret/test_group.yaml", secret,
            "data/secret/a/test_group.yaml", "max_score: 40",
            "data/secret/b/test_group.yaml", "max_score: {{most}}\n" + b);

        (await task.ScoreAsync(outcomes)).Brief().ShouldBe(due);
    }

    [Theory]
    [InlineData("", "AC WA AC AC AC", "WA 75/100: AC 0/0, WA 75/100")]
    [InlineData("max_score: unbounded", "AC 1 2 3 1e3", "AC 1006/0: AC 0/0, AC 1006/0")]
    [InlineData("max_score: unbounded", "AC 1 2 3 AC", "JE 6/0: AC 0/0, JE 6/0")]
    public async Task Folders_without_a_group_file_are_no_groups(string secret, string outcomes, string due)
    {
        using var task = Package(Current + "type: scoring", Groups, "data/secret/test_group.yaml", secret);

        (await task.ScoreAsync(outcomes)).Brief().ShouldBe(due);
    }

    private static TempFolder Olympiad() => Package(
        "type: scoring\nvalidation: custom score", Groups, "output_validators/v.cs", "return 42;",
        "data/testdata.yaml", "on_reject: continue\nrange: 0 100\ngrader_flags: ignore_sample",
        "data/secret/testdata.yaml", "grader_flags: first_error accept_if_any_accepted",
        "data/secret/a/testdata.yaml", "on_reject: break\naccept_score: 42\nrange: 0 42\ngrader_flags: min",
        "data/secret/b/testdata.yaml", "on_reject: break\naccept_score: 58\nrange: 0 58\ngrader_flags: min");
}
