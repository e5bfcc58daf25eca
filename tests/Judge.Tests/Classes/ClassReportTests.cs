using System.Xml.Linq;
using Judge.Cli.Terminal;
using Judge.Core.Records;
using Judge.Core.Reports;
using Judge.Core.Reports.Html;
using Judge.Core.Reports.Storage;
using Judge.Tests.Reports;
using static Judge.Tests.Reports.SampleRuns;

namespace Judge.Tests.Classes;

public sealed class ClassReportTests(Chromium chromium) : IClassFixture<Chromium>
{
    private static readonly RunRecord Class = ClassOf(
        Solution("ann", Passed, Passed),
        Solution("bo", Passed, WrongOnSmall),
        Solution(Awkward, Passed, WrongOnSmall with { Got = "7" }),
        Solution("di", Passed, TooSlow),
        Uncompiled("ed"));

    [Fact]
    public void Students_are_grouped_by_their_first_failure_with_the_largest_group_first() =>
        Stumble.Of(Class).Select(stumble => (stumble.Verdict, stumble.Failure?.Test.Name, stumble.Rows.Count))
            .ShouldBe([(Verdict.WA, "carry", 2), (Verdict.CE, null, 1), (Verdict.TLE, "largest", 1)]);

    [Fact]
    public void The_distribution_has_each_score_or_tenths_where_those_are_many()
    {
        ScoreBand.Of(Class).ShouldBe([new("100", 1, 33), new("40", 3, 100), new ScoreBand("0", 1, 33)]);
        var many = Enumerable.Range(86, 15).Select(score => Class.Students![0] with { Score = score });
        ScoreBand.Of(Class with { Students = [.. many] })
            .Select(band => (band.Label, band.Count)).ShouldBe([("100", 1), ("90–99", 10), ("80–89", 4)]);
    }

    [Fact]
    public void Every_view_has_the_student_who_handed_in_nothing()
    {
        var (table, csv) = (Table(Class), Text(stream => CsvReport.Write(stream, Class)));
        var suites = XDocument.Parse(Text(stream => JUnitReport.Write(stream, Class))).Descendants("testsuite");

        table.ShouldMatch(@"flo \(9\) +– +missing +Nothing\.");
        table.ShouldContain("5 judged, 1 missing · mean 44, median 40 of 100");
        table.ShouldContain(AwkwardShown);
        csv.ShouldContain("\r\nflo,9,missing,,100,,,,no,,Nothing.,run1,");
        csv.ShouldContain("\r\n\"'=1+1");
        suites.Single(suite => (string?)suite.Attribute("name") == "flo (9)")
            .Attribute("failures")!.Value.ShouldBe("1");
    }

    [Fact]
    public void A_run_that_was_killed_keeps_its_judged_students()
    {
        using var folder = new TempFolder();
        var store = new RunStore(folder.Root);
        var waiting = Class.Students!.Take(5)
            .Select(student => student with { Status = StudentStatus.Waiting, Score = null });
        using (var log = store.Begin(Class with { Results = [], Students = [.. waiting] }))
        {
            log.Add(Class.Results[1]);
        }

        store.Find("run1")!.Students!.Take(2).Select(student => (student.Status, student.Score))
            .ShouldBe([(StudentStatus.Waiting, null), (StudentStatus.Judged, 40)]);
    }

    [Theory]
    [InlineData(0, 10, 9, 0, null)]
    [InlineData(1, 10, 1, 0, null)]
    [InlineData(2, 10, 8, 3, "about 30 s left")]
    [InlineData(9, 10, 9, 99, "about 5 s left")]
    [InlineData(30, 300, 60, 0, "about 9 min left")]
    public void The_time_left_follows_the_pace_so_far(int done, int total, int took, int since, string? text) =>
        Forecast.Of(done, total, TimeSpan.FromSeconds(took), TimeSpan.FromSeconds(since)).ShouldBe(text);

    [ChromiumFact]
    public async Task The_page_leads_from_a_group_to_a_student_and_shows_names_as_text()
    {
        using var folder = new TempFolder();
        var page = await chromium.Browser.NewPageAsync(new() { ViewportSize = new() { Width = 375, Height = 700 } });
        var file = folder.Write("class.html", Text(stream => HtmlReport.Write(stream, Class)));
        await page.GotoAsync(new Uri(file).AbsoluteUri);

        (await page.Locator(".standings tbody tr").CountAsync()).ShouldBe(6);
        (await page.Locator("#planted").CountAsync()).ShouldBe(0);
        (await page.EvaluateAsync<int>("document.documentElement.scrollWidth")).ShouldBe(375);
        await page.FillAsync("#filter", "flo");
        (await page.Locator(".standings tbody tr:visible .idle").InnerTextAsync()).Trim().ShouldBe("missing");
        await page.Locator(".names a").Nth(1).ClickAsync();
        (await page.Locator("h1:visible").InnerTextAsync()).ShouldBe(AwkwardShown);
    }

    private static RunRecord ClassOf(params SolutionResult[] results)
    {
        var missing = new Student
        {
            Name = "flo",
            Id = "9",
            Status = StudentStatus.Missing,
            Late = false,
            Files = [],
            Note = "Nothing.",
        };
        var run = Run(results);
        var judged = results.Select(result =>
            missing.JudgedAs(result, run) with { Name = result.Solution, Id = null, Note = result.Solution });
        return run with { Students = [.. judged, missing] };
    }
}
