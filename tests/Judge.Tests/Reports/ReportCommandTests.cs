using System.Text.Json.Nodes;
using Judge.Core.Reports.Storage;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Reports;

public sealed class ReportCommandTests : IDisposable
{
    private readonly TempFolder home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public async Task A_stored_run_is_shown_as_it_was_judged_though_its_source_is_gone()
    {
        using var task = SmallTask.Create();
        var source = home.Write("my.cs", "class My { long plan_roller_coaster(int[] s, int[] t) => 0; }");
        var judged = (await Call("run", source, "--task", task.Root, "--format", "json")).ShouldExitWith(1);
        File.Delete(source);

        (await Call("report", "--format", "json")).ShouldExitWith(0).Output.ShouldBe(judged.Output);
        var table = (await Call("report", judged.Report.Id[..6], "--output", "/dev/stdout")).ShouldExitWith(0);

        table.Output.ShouldContain("An optimal ride, with 3 m of track");
        table.Errors.ShouldBeEmpty();
    }

    [Fact]
    public async Task The_latest_run_and_the_history_pass_over_a_damaged_record_and_other_tasks()
    {
        Store("a", "railroad");
        Store("b", "sum");
        home.Write("runs/c.json", "{");

        var latest = await Call("report", "--format", "json");
        var history = await Call("report", "--list", "--format", "json");

        latest.ShouldExitWith(0).Report.Id.ShouldBe("a");
        latest.Errors.ShouldContain("c.json: damaged");
        JsonNode.Parse(history.ShouldExitWith(0).Output)!.AsArray().Select(run => (string?)run!["id"]).ShouldBe(["a"]);
    }

    [Theory]
    [InlineData("report", "no runs of railroad are stored yet")]
    [InlineData("report nothing", "neither a stored run nor a file")]
    [InlineData("report Judge.sln", "Judge.sln: damaged, or not a run record")]
    [InlineData("report --list a", "either RUN or --list")]
    [InlineData("report --list --format html", "table, json or csv")]
    [InlineData("report --format pdf", "pdf")]
    public async Task A_bad_call_is_refused_with_its_cause(string call, string cause)
    {
        var outcome = (await Call(call.Split(' '))).ShouldExitWith(2);

        outcome.Errors.ShouldContain(cause);
        outcome.Output.ShouldBeEmpty();
    }

    [Fact]
    public async Task Piped_output_has_no_colour_even_on_a_CI_service()
    {
        Store("a", "railroad");
        var variables = new Dictionary<string, string?> { ["JUDGE_HOME"] = home.Root, ["GITHUB_ACTIONS"] = "true" };

        var outcome = await JudgeCli.Command(["report"]).WithEnvironmentVariables(variables).RunAsync();

        outcome.Output.ShouldContain("✓ AC");
        outcome.Output.ShouldNotContain('\u001b');
    }

    private Task<Outcome> Call(params string[] arguments) => JudgeCli.Command(arguments, home.Root).RunAsync();

    private void Store(string id, string task)
    {
        var run = SampleRuns.Run(SampleRuns.Accepted("my.cs"));
        run = run with { Id = id, Task = run.Task with { Name = task } };
        home.Write($"runs/{id}.json", SampleRuns.Text(stream => RecordWriter.Write(stream, run)));
    }
}
