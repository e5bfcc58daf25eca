using System.Xml.Linq;
using Judge.Core.Records;
using Judge.Core.Reports;
using static Judge.Tests.Reports.SampleRuns;

namespace Judge.Tests.Reports;

public sealed class JUnitReportTests
{
    [Fact]
    public void Each_subtask_is_a_case_that_passes_fails_errs_or_is_skipped()
    {
        var root = Xml(Run(
            Solution("a.cs", Passed, WrongOnSmall),
            Solution("b.cs", Passed with { Verdict = Verdict.JE }, null),
            Uncompiled("c.cs")));

        root.Descendants("testcase").Select(test => test.Elements().SingleOrDefault()?.Name.LocalName)
            .ShouldBe([null, "failure", "error", "skipped", "failure", "failure"]);
        root.Attributes().Select(total => total.Value).ShouldBe(["Sum of Two", "6", "3", "1", "0.063"]);
        root.Descendants("failure").First().Value
            .ShouldBe("Wrong answer on carry: the sum is too small\nexpected: 42\ngot: 32\ninput:\n19 23");
        root.Descendants("failure").Last().Value.ShouldContain("CS0103");
    }

    [Fact]
    public void An_interrupted_run_does_not_pass() =>
        Xml(Run(Accepted("a.cs")) with { SolutionCount = 2 }).Attribute("errors")!.Value.ShouldBe("1");

    [Fact]
    public void A_contestants_text_stays_text()
    {
        var root = Xml(Run(AwkwardEverywhere()));

        root.Element("testsuite")!.Attribute("name")!.Value.ShouldBe(AwkwardShown);
        root.Descendants("failure").Single().Value.ShouldContain("got: " + AwkwardShown);
    }

    private static XElement Xml(RunRecord run) => XElement.Parse(Text(stream => JUnitReport.Write(stream, run)));
}
