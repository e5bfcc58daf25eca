using System.Formats.Tar;
using Judge.Core.Records;
using static Judge.Tests.Tasks.Formats;

namespace Judge.Tests.Tasks;

public sealed class KattisReadingTests
{
    private const string Current = "problem_format_version: 2025-09\n";
    private const string Group = "data/secret/test_group.yaml";
    private const string Legacy = "data/secret/testdata.yaml";

    [Theory]
    [InlineData("problem_format_version: 2031-01", "x", "", "the format `2031-01` is not supported")]
    [InlineData(Current + "type: [scoring, multi-pass]", "x", "", "multi-pass tasks are not supported")]
    [InlineData(Current + "type: submit-answer", "x", "", "submit-answer tasks are not supported")]
    [InlineData(Current + "allow_file_writing: true", "x", "", "`allow_file_writing` is not supported")]
    [InlineData(Current, "static_validator/v.py", "", "static validation is not supported")]
    [InlineData(Current, "data/secret/1.files/a", "", "1.files: files that a solution opens are not supported")]
    [InlineData(Current, "data/secret/1.yaml", "args: [x]", "`args` for solutions are not supported")]
    [InlineData(Current, "include/default/words.txt", "", "included files that are no sources")]
    [InlineData(Current, Legacy, "", "has test_group.yaml in place of this file")]
    [InlineData(Current, Group, "output_validator_args: [float_tolerance]", "`float_tolerance` needs a number")]
    [InlineData(Current + "type: scoring", Group, "require_pass: secret/z", "`secret/z` is no earlier group")]
    [InlineData(Current + "type: interactive", "x", "", "asks for an output validator, and the package has none")]
    [InlineData("", Group, "", "has testdata.yaml in place of this file")]
    [InlineData("type: scoring\ngrading: {objective: min}", "x", "", "`objective: min` is not supported")]
    [InlineData("libraries: gmp", "x", "", "problem.yaml, line 1: unknown key `libraries`")]
    [InlineData("validator_flags: ignore_order", "x", "", "has no flag `ignore_order`")]
    [InlineData("validation: custom", "output_validators/v.hs", "", "the judge has no language for .hs files")]
    [InlineData("validation: custom", "output_validators/v/run", "", "it has a `build` or `run` script")]
    [InlineData("validation: custom", "output_validators/v.py", "#!/usr/bin/python2", "it is in Python 2")]
    [InlineData("", Legacy, "grader_flags: median", "testdata.yaml, line 1: the default grader has no flag `median`")]
    [InlineData("", Legacy, "grading: custom", "needs exactly one program in graders/")]
    [InlineData("type: scoring", Legacy, "range: 100 0", "`range` must be the least score and the greatest")]
    [InlineData("", "data/secret/2.in", "", "data/secret/2.in: this input has no answer")]
    [InlineData("", "data/1.in", "", "a test must lie in data/sample or data/secret")]
    public void What_is_not_supported_is_refused_by_name(string config, string path, string text, string due)
    {
        using var task = Package(config, "secret/1", path, text);

        task.Refusal().ShouldContain(due);
    }

    [Theory]
    [InlineData("limits:\n# none", "x", "", 2000, 2048, null)]
    [InlineData(Current + "limits: {time_limit: 1.5, memory: 64, output: 8}", "x", "", 1500, 64, 8192L)]
    [InlineData("", ".timelimit", "3\r\n", 3000, 2048, null)]
    [InlineData("", "domjudge-problem.ini", "name=x\ntimelimit = '0.5'", 500, 2048, null)]
    public void The_limits_are_the_packages(string config, string path, string text, long ms, long mb, long? outputKb)
    {
        using var task = Package(config, "secret/1", path, text);

        task.Outline().Limits.Usual.ShouldBe(new Limits(ms, mb << 10) { OutputKb = outputKb });
    }

    [Theory]
    [InlineData("", 610, 4000, 1)]
    [InlineData("limits: {time_multiplier: 1.5}", 0, 1000, 1)]
    [InlineData(Current, 1001, 3000, 2)]
    [InlineData(Current + "limits: {time_multipliers: {ac_to_time_limit: 3}, time_resolution: 0.25}", 250, 750, 2)]
    public void Without_a_time_limit_the_version_says_how_to_derive_one(string config, long slowest, long due, int from)
    {
        using var task = Package(
            config, "secret/1", "submissions/accepted/a.py", "", "submissions/wrong_answer/b.py", "",
            "submissions/time_limit_exceeded/c.py", "", "submissions/accepted/d.hs", "");

        var rule = task.Outline().Limits.TimeRule!;

        (rule.LimitFor(slowest), rule.Witnesses.Count).ShouldBe((due, from));
    }

    [Fact]
    public async Task Links_are_followed_on_disk_in_an_archive_and_where_git_left_their_text()
    {
        using var task = Package(
            "type: scoring", "sample/1 secret/a/10 secret/a/9", "data/secret/c/1.in", "../a/9.in",
            "data/secret/c/1.ans", "../a/9.ans", "data/secret/a/9.ans", "crlf\r\n", "data/secret/a/10.ans", "a\r\nb\n");
        File.CreateSymbolicLink(task["data/secret/a/0.in"], "../../sample/1.in");
        File.CreateSymbolicLink(task["data/secret/a/0.ans"], "../../sample/1.ans");
        Directory.CreateSymbolicLink(task["data/secret/b"], "c");
        using var packed = new TempFolder();
        await TarFile.CreateFromDirectoryAsync(task.Root, packed["p.tar"], includeBaseDirectory: true);
        string[] due =
        [
            "0/1 sample/1| sample/1|", "1/0 sample/1| sample/1|", "1/10 secret/a/10| a\r|b|", "1/9 secret/a/9| crlf|",
            "2/1 secret/a/9| crlf|", "3/1 secret/a/9| crlf|",
        ];

        (await task.ListAsync()).ShouldBe(due);
        (await packed.ListAsync("p.tar")).ShouldBe(due);
        await using var loaded = await task.Outline().LoadAsync(default);
        (await loaded.TestsAsync([0, 1, 2, 3], default)).Tests.Count.ShouldBe(3);
    }

    [Theory]
    [InlineData("1.ans", "OUTSIDE", "1.ans: it leads outside the task")]
    [InlineData("1.ans", "gone.ans", "1.ans: it is a link to gone.ans, which is missing")]
    [InlineData("1.in", "1.in", "1.in: its links go in a circle")]
    [InlineData("again", ".", "A link may lead back to its own folder")]
    public void A_link_that_leads_astray_is_refused(string name, string target, string due)
    {
        using var task = Package("", "secret/1");
        using var outside = Folder("private", "secret");
        File.Delete(task["data/secret/" + name]);
        File.CreateSymbolicLink(task["data/secret/" + name], target.Replace("OUTSIDE", outside["private"]));

        task.Refusal().ShouldContain(due);
    }

    [Fact]
    public void What_is_left_out_is_named()
    {
        using var task = Package(
            "limits: {time_limit: 1}", "secret/1", "data/secret/2.ans", "", "data/secret/a b.in", "",
            "problem_statement/problem.sv.tex", @"\problemname{Snömur}");

        var summary = task.Outline().Summary;

        summary.Title.ShouldBe("Snömur");
        summary.Notes.ShouldBe(["Not used as a part of any test: data/secret/a b.in and data/secret/2.ans."]);
    }
}
