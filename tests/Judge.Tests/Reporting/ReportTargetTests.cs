using System.CommandLine;
using Judge.Cli.Reports;
using Judge.Core;
using static Judge.Tests.Reporting.SampleRuns;

namespace Judge.Tests.Reporting;

public sealed class ReportTargetTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("judge-report-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData("a.json", "{")]
    [InlineData("a.HTML", "<!doctype html>")]
    [InlineData("a.csv", "Solution,")]
    [InlineData("a.xml", "<?xml")]
    [InlineData("new/folder/a.txt", "my.cs")]
    public void The_extension_chooses_the_format(string name, string start)
    {
        Target("--output", In(name)).Write(Run(Accepted("my.cs")));

        File.ReadAllText(In(name)).ShouldStartWith(start);
    }

    [Theory]
    [InlineData("table")]
    [InlineData("html")]
    [InlineData("csv")]
    [InlineData("junit")]
    public void Every_view_tells_of_an_interruption_and_of_a_missing_sandbox(string format)
    {
        var run = Run(Accepted("my.cs")) with { SolutionCount = 3, Sandbox = "none", SandboxWarning = "old kernel" };

        Target("--format", format, "--output", In("a.json")).Write(run);

        File.ReadAllText(In("a.json")).ShouldContain("1 of 3 solutions judged");
        File.ReadAllText(In("a.json")).ShouldContain("Sandbox: none (old kernel).");
    }

    [Theory]
    [InlineData("table")]
    [InlineData("html")]
    [InlineData("csv")]
    [InlineData("junit")]
    public void A_run_that_was_interrupted_before_any_result_can_be_written(string format)
    {
        Target("--format", format, "--output", In("a")).Write(Run() with { SolutionCount = 3 });

        File.ReadAllText(In("a")).ShouldContain(format == "csv" ? "Solution," : "0 of 3 solutions judged");
    }

    [Fact]
    public void Neither_checking_the_output_nor_warming_up_leaves_a_file()
    {
        Target("--output", In("new/a.html")).WarmUp();

        Directory.GetFileSystemEntries(folder).ShouldBeEmpty();
    }

    [Theory]
    [InlineData(".", "this is a folder")]
    [InlineData("new/", "this is a folder")]
    [InlineData("my.cs", "names a source file")]
    [InlineData("my.cs/a.html", "is not a folder")]
    public void An_output_that_cannot_be_written_is_refused_at_once(string name, string cause)
    {
        File.WriteAllText(In("my.cs"), "class A;");

        Should.Throw<BadInputException>(() => Target("--output", In(name))).Message.ShouldContain(cause);
    }

    [Fact]
    public void A_link_is_written_through_and_stays_a_link()
    {
        File.WriteAllText(In("real"), new string('x', 10_000));
        File.CreateSymbolicLink(In("link.json"), In("real"));

        Target("--output", In("link.json")).Write(Run(Accepted("my.cs")));

        new FileInfo(In("link.json")).LinkTarget.ShouldBe(In("real"));
        File.ReadAllText(In("real")).ShouldEndWith("}\n");
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_report()
    {
        File.WriteAllText(In("a.csv"), "old");

        Should.Throw<JudgeFailureException>(() => OutputFile.Checked(In("a.csv")).Write(stream =>
        {
            stream.Write("half"u8);
            throw new IOException("No space left on device");
        }));

        File.ReadAllText(Directory.GetFiles(folder).ShouldHaveSingleItem()).ShouldBe("old");
    }

    private static ReportTarget Target(params string[] arguments)
    {
        var command = new Command("report");
        var options = new ReportOptions();
        options.AddTo(command);
        return options.Read(command.Parse(arguments));
    }

    private string In(string name) => Path.Combine(folder, name);
}
