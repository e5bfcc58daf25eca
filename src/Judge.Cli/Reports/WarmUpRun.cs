using Judge.Core.Records;

namespace Judge.Cli.Reports;

/// <summary>A tiny run that is never shown. Rendering it takes the paths that a real one will.</summary>
internal static class WarmUpRun
{
    public static RunRecord Create() => new()
    {
        FormatVersion = RunRecord.CurrentFormatVersion,
        Id = "",
        StartedAt = DateTimeOffset.UnixEpoch,
        ToolVersion = "",
        Task = new TaskSummary("", "", [new Subtask(1, 1, "≤")]),
        Limits = new Limits(1000, 1024),
        TestsHash = "",
        Sandbox = "",
        Strict = false,
        SolutionCount = 1,
        Results =
        [
            new SolutionResult
            {
                Solution = "-",
                Score = 0,
                MaxScore = 1,
                Verdict = Verdict.WA,
                CompilerOutput = "",
                CompilerMessages = [],
                Source = "",
                Subtasks = [new SubtaskResult(1, 0, 1, Verdict.WA, [new TestResult("-", Verdict.WA, 1, 1, "-")])],
            },
        ],
    };
}
