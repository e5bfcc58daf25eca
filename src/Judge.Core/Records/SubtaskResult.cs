using System.Text.Json.Serialization;

namespace Judge.Core.Records;

/// <summary>
/// The tests are in plan order. Those after the first failure are SKIP, unless all tests were asked for.
/// </summary>
internal sealed record SubtaskResult(int Id, int Score, int MaxScore, Verdict Verdict, IReadOnlyList<TestResult> Tests)
{
    [JsonIgnore]
    public long PeakTimeMs => Tests.Count == 0 ? 0 : Tests.Max(test => test.TimeMs);

    [JsonIgnore]
    public long PeakMemoryKb => Tests.Count == 0 ? 0 : Tests.Max(test => test.MemoryKb);

    [JsonIgnore]
    public int PassedCount => Tests.Count(test => test.Verdict == Verdict.AC);

    [JsonIgnore]
    public int RunCount => Tests.Count(test => test.Verdict != Verdict.SKIP);
}
