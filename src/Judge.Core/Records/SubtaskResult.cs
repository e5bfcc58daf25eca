using System.Text.Json.Serialization;

namespace Judge.Core.Records;

/// <summary>
/// The tests are in the task's order. Those that a failure made needless are SKIP, unless all tests were asked for.
/// </summary>
internal sealed record SubtaskResult(
    int Id, decimal Score, decimal MaxScore, Verdict Verdict, IReadOnlyList<TestResult> Tests)
{
    /// <summary>Whether it was accepted with all its points. A checker may accept with a part of them.</summary>
    [JsonIgnore]
    public bool IsFull => Verdict == Verdict.AC && Score >= MaxScore;

    [JsonIgnore]
    public long PeakTimeMs => Tests.Count == 0 ? 0 : Tests.Max(test => test.TimeMs);

    [JsonIgnore]
    public long PeakMemoryKb => Tests.Count == 0 ? 0 : Tests.Max(test => test.MemoryKb);

    [JsonIgnore]
    public int PassedCount => Tests.Count(test => test.Verdict == Verdict.AC);

    [JsonIgnore]
    public int RunCount => Tests.Count(test => test.Verdict != Verdict.SKIP);
}
