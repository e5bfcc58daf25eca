using Microsoft.Playwright;

namespace Judge.Tests.Reports;

/// <summary>The system's Chromium, started once for all tests of a class.</summary>
public sealed class Chromium : IAsyncLifetime
{
    public const string Missing = "There is no chromium on PATH. Install it to test the HTML report in a browser.";

    private IPlaywright? playwright;
    private IBrowser? browser;

    public static string? Executable { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .SelectMany(folder => new[] { Path.Combine(folder, "chromium"), Path.Combine(folder, "chromium-browser") })
        .FirstOrDefault(File.Exists);

    public IBrowser Browser => browser ?? throw new InvalidOperationException(Missing);

    public async Task InitializeAsync()
    {
        if (Executable is null)
        {
            return;
        }

        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Executable,
            Args =
            [
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run",
                "--disable-quic",
            ],
        });
    }

    public async Task DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }

        playwright?.Dispose();
    }
}
