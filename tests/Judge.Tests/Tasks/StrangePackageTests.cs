using Judge.Core;
using Judge.Tests.Classes;
using static Judge.Tests.Tasks.Formats;

namespace Judge.Tests.Tasks;

public sealed class StrangePackageTests
{
    private const string Current = "problem_format_version: 2025-09\n";

    [Theory]
    [InlineData("", "problem/problem.yaml", "name: x", "whose C# runs with your rights")]
    [InlineData("", "data/secret/testdata.yml", "accept_score: 2", "Name it testdata.yaml.")]
    [InlineData("", "data/secret/hard", "../sample", "this file stands for a link to a folder")]
    [InlineData(Current, "data/secret/test_group.yaml", "max_score: 2", "`max_score` needs `type: scoring`")]
    public void What_would_be_passed_over_or_trusted_is_refused(string config, string path, string text, string due)
    {
        using var task = Package(config, "sample/1 secret/1", path, text);

        task.Refusal().ShouldContain(due);
    }

    [Fact]
    public void An_archive_cannot_bring_classes_but_may_hold_a_package_that_is_called_problem()
    {
        using var folder = new TempFolder();
        folder.Write("own.zip", Zips.Of(("a/problem/problem.yaml", "name: x"), ("a/checker/C.cs", "")));
        folder.Write(
            "p.zip",
            Zips.Of(("problem/problem.yaml", ""), ("problem/data/secret/1.in", ""), ("problem/data/secret/1.ans", "")));

        folder.Refusal("own.zip").ShouldEndWith("If you trust it, unpack it.");
        folder.Outline("p.zip").Summary.Format.ShouldBe("kattis");
    }

    [Fact]
    public void A_broken_link_to_a_group_is_refused()
    {
        using var task = Package("", "secret/1");
        File.CreateSymbolicLink(task["data/secret/hard"], "../gone");

        task.Refusal().ShouldContain("data/secret/hard: it is a link to ../gone, which is missing.");
    }

    [Fact]
    public async Task A_score_above_the_maximum_is_a_judge_error_with_a_failure_too()
    {
        using var task = Package(
            Current + "type: scoring", "secret/a/1 secret/b/1 secret/c/1",
            "data/secret/a/test_group.yaml", "max_score: 60", "data/secret/b/test_group.yaml", "max_score: 60",
            "data/secret/c/test_group.yaml", "max_score: 1");

        (await Should.ThrowAsync<JudgeFailureException>(() => task.ScoreAsync("AC AC WA")))
            .Message.ShouldBe("secret comes to 120 points, but the task allows it at most 100.");
    }

    [Theory]
    [InlineData("sum", true)]
    [InlineData("min", false)]
    public void A_report_says_where_problemtools_would_score_otherwise(string mode, bool differs)
    {
        using var task = Package(
            "type: scoring", "secret/a/1 secret/a/2", "data/secret/testdata.yaml", "grader_flags: always_accept",
            "data/secret/a/testdata.yaml", "grader_flags: " + mode);

        task.Outline().Summary.Notes!.Any(note => note.StartsWith("secret/a gets no points", StringComparison.Ordinal))
            .ShouldBe(differs);
    }
}
