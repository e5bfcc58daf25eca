using System.Collections.Concurrent;
using Judge.Core.Records;
using Judge.Core.Reports.Html;
using Microsoft.Playwright;
using static Judge.Tests.Reports.SampleRuns;
using static Microsoft.Playwright.Assertions;

namespace Judge.Tests.Reports;

[Trait(Tier.Name, Tier.Slow)]
public sealed class HtmlReportTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private static readonly RunRecord Batch =
        Run(Accepted("first/my.cs"), Solution("second/my.cs", Passed, WrongOnSmall), Uncompiled("third/my.cs"));

    private readonly string file = Path.Combine(Path.GetTempPath(), $"judge-report-{Guid.NewGuid():N}.html");
    private readonly ConcurrentQueue<string> errorsAndRequests = new();

    public void Dispose() => File.Delete(file);

    [ChromiumFact]
    public async Task A_click_leads_from_the_scoreboard_to_a_failing_test_with_no_error_and_no_request()
    {
        var page = await Open(Batch);
        await Expect(page.Locator(".solution:visible")).ToHaveCountAsync(0);

        await page.GetByRole(AriaRole.Link, new() { Name = "second/my.cs" }).ClickAsync();

        await Expect(page.Locator("h1:visible")).ToHaveTextAsync("second/my.cs");
        await Expect(page.Locator(".facts pre:visible")).ToHaveTextAsync(["19 23", "42", "32"]);
        await Expect(page.Locator(".plot:visible .labels text")).ToHaveTextAsync("9+3");
        await Expect(page.Locator(".test:visible")).ToHaveTextAsync(["carry"]);
        await page.GetByText("3 passed").ClickAsync();
        await Expect(page.Locator(".test:visible")).ToHaveTextAsync(["carry", "sample", "sample", "sample"]);
        errorsAndRequests.ShouldBeEmpty();
    }

    [ChromiumFact]
    public async Task The_keyboard_alone_finds_a_solution_opens_it_and_returns_to_its_row()
    {
        var page = await Open(Batch);

        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.TypeAsync("THIRD");
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("mark:visible")).ToHaveTextAsync("summ");
        await Expect(page.Locator(".faulty + .error:visible")).ToContainTextAsync("summ is unknown");
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("Enter");

        await Expect(page.Locator("#scoreboard a:focus")).ToHaveTextAsync("third/my.cs");
    }

    [ChromiumFact]
    public async Task Each_file_of_a_solution_is_listed_and_an_error_stands_in_its_own()
    {
        var page = await Open(Run(InTwoFiles));

        await Expect(page.Locator("details:has(.listing) > summary")).ToHaveTextAsync(["app/a.slow", "app/b.slow"]);
        await Expect(page.Locator("mark")).ToHaveTextAsync(["summ"]);
        await Expect(page.Locator(".masthead")).ToContainTextAsync("Slow · 9 s");
    }

    [ChromiumFact]
    public async Task Scores_and_failures_need_no_JavaScript()
    {
        var page = await Open(Batch, new() { JavaScriptEnabled = false });

        await page.GetByRole(AriaRole.Link, new() { Name = "second/my.cs" }).ClickAsync();

        await Expect(page.Locator(".score:visible")).ToHaveTextAsync("40 / 100");
        await Expect(page.Locator(".facts pre:visible")).ToHaveTextAsync(["19 23", "42", "32"]);
    }

    [ChromiumFact]
    public async Task A_contestants_text_stays_text()
    {
        var page = await Open(Run(AwkwardEverywhere()));

        await Expect(page.Locator("h1")).ToHaveTextAsync(AwkwardShown);
        await Expect(page.Locator(".test")).ToHaveTextAsync(AwkwardShown);
        await Expect(page.Locator(".listing code")).ToHaveTextAsync(AwkwardShown);
        await Expect(page.Locator("#planted")).ToHaveCountAsync(0);
        errorsAndRequests.ShouldBeEmpty();
    }

    [ChromiumFact]
    public async Task Long_names_do_not_make_the_page_wider_than_a_phone()
    {
        const string Overflow = "document.documentElement.scrollWidth - innerWidth";
        var word = new string('w', 200);
        var test = WrongOnSmall with { Name = word, Message = word, Got = word };
        var run = Run(Solution(word, test, TooSlow), Accepted("a.cs"));
        var page = await Open(run, new() { ViewportSize = new() { Width = 360, Height = 700 } });
        (await page.EvaluateAsync<int>(Overflow)).ShouldBe(0);

        await page.GetByRole(AriaRole.Link, new() { Name = word }).ClickAsync();
        await Expect(page.Locator(".tests:visible")).ToHaveCountAsync(1);

        (await page.EvaluateAsync<int>(Overflow)).ShouldBe(0);
    }

    [ChromiumFact]
    public async Task A_run_on_one_input_shows_answers_and_no_score()
    {
        var page = await Open(Run(Solution("my.cs", WrongOnSmall, null)) with { Input = "my.in" });

        await Expect(page.Locator(".notice")).ToContainTextAsync("my.in");
        await Expect(page.Locator(".facts pre:visible")).ToHaveTextAsync(["19 23", "42", "32"]);
        await Expect(page.Locator(".score, .points")).ToHaveCountAsync(0);
    }

    private async Task<IPage> Open(RunRecord run, BrowserNewPageOptions? options = null)
    {
        await File.WriteAllTextAsync(file, Text(stream => HtmlReport.Write(stream, run)));
        var address = new Uri(file).AbsoluteUri;
        var page = await chromium.Browser.NewPageAsync(options);

        // The default of five seconds is too short for a machine that is busy judging.
        SetDefaultExpectTimeout(60_000);
        page.Console += (_, message) => errorsAndRequests.Enqueue(message.Text);
        page.PageError += (_, error) => errorsAndRequests.Enqueue(error);
        page.Request += (_, request) =>
        {
            if (request.Url != address)
            {
                errorsAndRequests.Enqueue(request.Url);
            }
        };
        await page.GotoAsync(address);
        return page;
    }
}
