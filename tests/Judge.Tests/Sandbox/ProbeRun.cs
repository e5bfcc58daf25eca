using Judge.Core.Records;

namespace Judge.Tests.Sandbox;

/// <summary>One call of the judge on all probes.</summary>
/// <param name="Report">The judge's report.</param>
/// <param name="ChangedFiles">Whether the test saw any of its files change.</param>
/// <param name="ReachedServers">Whether the test's servers heard from anyone.</param>
internal sealed record ProbeRun(RunRecord Report, bool ChangedFiles, bool ReachedServers)
{
    public SolutionResult ResultOf(string probe) => Report.Results.Single(result => result.Solution == probe);

    /// <summary>The attempts that worked. The probe must have run to its end.</summary>
    public string[] Successes(string probe)
    {
        var result = ResultOf(probe);
        var test = result.Subtasks[0].Tests.ShouldHaveSingleItem(result.CompilerOutput);
        test.Verdict.ShouldBe(Verdict.AC, test.Message);
        return (test.DebugOutput ?? "").Split('\n');
    }
}
