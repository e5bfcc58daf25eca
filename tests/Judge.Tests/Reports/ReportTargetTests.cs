using System.CommandLine;
using Judge.Cli.Reports;
using Judge.Core;
using Judge.Tests.EndToEnd;
using static Judge.Tests.Reports.SampleRuns;

namespace Judge.Tests.Reports;

public sealed class ReportTargetTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a.json", "{")]
    [InlineData("a.HTML", "<!doctype html>")]
    [InlineData("a.csv", "Solution,")]
    [InlineData("a.xml", "<?xml")]
    [InlineData("new/folder/a.txt", "my.cs")]
    public void The_extension_chooses_the_format(string name, string start)
    {
        Target("--output", folder[name]).Write(Run(Accepted("my.cs")));

        File.ReadAllText(folder[name]).ShouldStartWith(start);
    }

    [Theory]
    [InlineData("table")]
    [InlineData("html")]
    [InlineData("csv")]
    [InlineData("junit")]
    public void Every_view_tells_of_an_interruption_and_of_a_missing_sandbox(string format)
    {
        var run = Run(Accepted("my.cs")) with { SolutionCount = 3, Sandbox = "none", SandboxWarning = "old kernel" };

        Target("--format", format, "--output", folder["a.json"]).Write(run);

        File.ReadAllText(folder["a.json"]).ShouldContain("1 of 3 solutions judged");
        File.ReadAllText(folder["a.json"]).ShouldContain("Sandbox: none (old kernel).");
    }

    [Theory]
    [InlineData("table")]
    [InlineData("html")]
    [InlineData("csv")]
    [InlineData("junit")]
    public void A_run_that_was_interrupted_before_any_result_can_be_written(string format)
    {
        Target("--format", format, "--output", folder["a"]).Write(Run() with { SolutionCount = 3 });

        File.ReadAllText(folder["a"]).ShouldContain(format == "csv" ? "Solution," : "0 of 3 solutions judged");
    }

    [Theory]
    [InlineData("table", "stretched 1.5 times")]
    [InlineData("html", "2 s stretched to 3 s")]
    [InlineData("csv", "stretched 1.5 times")]
    [InlineData("junit", "stretched 1.5 times")]
    [InlineData("json", "\"factor\": 1.5")]
    public void Every_view_tells_of_a_stretched_limit(string format, string text)
    {
        Target("--format", format, "--output", folder["a"])
            .Write(Run(Accepted("my.cs") with { Stretch = new(1.5, 3000) }));

        File.ReadAllText(folder["a"]).ShouldContain(text);
    }

    [Fact]
    public void Neither_checking_the_output_nor_warming_up_leaves_a_file()
    {
        Target("--output", folder["new/a.html"]).WarmUp();

        Directory.GetFileSystemEntries(folder.Root).ShouldBeEmpty();
    }

    [Theory]
    [InlineData(".", "this is a folder")]
    [InlineData("new/", "this is a folder")]
    [InlineData("my.cs", "names a source file")]
    [InlineData("plan.yaml", "names a task's file")]
    [InlineData("failing.in", "names a test's file")]
    [InlineData("grades.xlsx", "Name a .csv file")]
    [InlineData("my.cs/a.html", "is not a folder")]
    public void An_output_that_cannot_be_written_is_refused_at_once(string name, string cause)
    {
        folder.Write("my.cs", "class A;");

        Should.Throw<BadInputException>(() => Target("--output", folder[name])).Message.ShouldContain(cause);
    }

    [Fact]
    public void A_link_is_written_through_and_stays_a_link()
    {
        folder.Write("real", new string('x', 10_000));
        File.CreateSymbolicLink(folder["link.json"], folder["real"]);

        Target("--output", folder["link.json"]).Write(Run(Accepted("my.cs")));

        new FileInfo(folder["link.json"]).LinkTarget.ShouldBe(folder["real"]);
        File.ReadAllText(folder["real"]).ShouldEndWith("}\n");
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_report()
    {
        folder.Write("a.csv", "old");

        var file = OutputFile.Checked(folder["a.csv"], "b.csv", Catalog.Languages);

        Should.Throw<JudgeFailureException>(() => file.Write(stream =>
        {
            stream.Write("half"u8);
            throw new IOException("No space left on device");
        }));

        File.ReadAllText(Directory.GetFiles(folder.Root).ShouldHaveSingleItem()).ShouldBe("old");
    }

    private static ReportTarget Target(params string[] arguments)
    {
        var command = new Command("report");
        var options = new ReportOptions();
        options.AddTo(command);
        return options.Read(command.Parse(arguments), Catalog.Languages);
    }
}
