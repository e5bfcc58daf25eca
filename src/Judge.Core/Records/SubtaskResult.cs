namespace Judge.Core.Records;

/// <summary>The tests are in plan order. Those after the first failure are SKIP, unless all tests were asked for.</summary>
internal sealed record SubtaskResult(int Id, int Score, int MaxScore, Verdict Verdict, IReadOnlyList<TestResult> Tests);
