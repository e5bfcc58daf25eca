using System.Globalization;
using CsvHelper;
using Judge.Core.Records;
using Judge.Core.Reports;
using static Judge.Tests.Reports.SampleRuns;

namespace Judge.Tests.Reports;

public sealed class CsvReportTests
{
    [Fact]
    public void The_gradebook_has_a_byte_order_mark_and_a_row_per_solution() =>
        Csv(Run(Solution("b, č.cs", Passed, TooSlow), Accepted("a.cs"))).ShouldBe(
            "\uFEFFSolution,Rank,Score,Max score,Verdict,Subtask 1,Subtask 2,Run,Sandbox,Notes\r\n"
            + "a.cs,1,100,100,AC,40,60,run1,landlock+seccomp,\r\n"
            + "\"b, č.cs\",2,40,100,TLE,40,0,run1,landlock+seccomp,\r\n");

    [Theory]
    [InlineData("=1+1.cs")]
    [InlineData("+1.cs")]
    [InlineData("-1.cs")]
    [InlineData("@a.cs")]
    public void A_file_name_is_never_a_formula(string name) => FirstRow(Run(Accepted(name)))[0].ShouldBe("'" + name);

    [Fact]
    public void Any_file_name_stays_in_its_cell() =>
        FirstRow(Run(AwkwardEverywhere()))[..3].ShouldBe(["'" + AwkwardShown, "1", "60"]);

    [Fact]
    public void What_was_not_scored_is_empty_and_not_zero()
    {
        FirstRow(Run(Solution("my.cs", Passed, null)))[5..7].ShouldBe(["40", ""]);
        FirstRow(Run(Accepted("my.cs")) with { Input = "my.in" })[1..7].ShouldBe(["", "", "", "AC", "", ""]);
    }

    private static string Csv(RunRecord run) => Text(stream => CsvReport.Write(stream, run));

    private static string[] FirstRow(RunRecord run)
    {
        using var parser = new CsvParser(new StringReader(Csv(run)), CultureInfo.InvariantCulture);
        parser.Read();
        parser.Read();
        return parser.Record!;
    }
}
