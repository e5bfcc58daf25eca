namespace Judge.Tests.Reports;

/// <summary>A test that is skipped if there is no browser, but not on CI, where that would go unseen.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ChromiumFactAttribute : FactAttribute
{
    public ChromiumFactAttribute()
    {
        if (Chromium.Executable is null && Environment.GetEnvironmentVariable("CI") != "true")
        {
            Skip = Chromium.Missing;
        }
    }
}
