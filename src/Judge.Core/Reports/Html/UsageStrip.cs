using Judge.Core.Records;

namespace Judge.Core.Reports.Html;

/// <summary>Where a subtask's tests lie on an axis whose 100 is the limit. Equal places are drawn once.</summary>
/// <param name="Subtask">The subtask's id.</param>
/// <param name="Peak">The most that a test used, with its unit.</param>
/// <param name="Reach">Where that is.</param>
/// <param name="PassedPath">An SVG path with a tick at each passed test.</param>
/// <param name="Failed">Where the failed tests are.</param>
internal sealed record UsageStrip(int Subtask, string Peak, int Reach, string PassedPath, IReadOnlyList<int> Failed)
{
    // A test that broke the limit, by however much, is drawn just past it.
    private const int PastTheLimit = 104;

    public static UsageStrip Of(SubtaskResult subtask, long limit, Func<TestResult, long> used, Func<long, string> show)
    {
        int Place(long amount) => amount > limit ? PastTheLimit : (int)Math.Round(100.0 * amount / limit);
        IEnumerable<int> Places(bool failed) =>
            subtask.Tests.Where(test => test.Verdict.IsFailure() == failed).Select(used).Select(Place).Distinct();

        var peak = subtask.Tests.Max(used);
        var path = string.Concat(Places(failed: false).Select(place => $"M{place} 0v1"));
        return new UsageStrip(subtask.Id, show(peak), Place(peak), path, [.. Places(failed: true)]);
    }
}
