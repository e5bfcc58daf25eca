using Judge.Core.Records;
using Judge.Core.Reports.Storage;

namespace Judge.Tests.EndToEnd;

/// <summary>How a call of the judge ended.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    /// <summary>The report of a call with <c>--format json</c>.</summary>
    public RunRecord Report
    {
        get
        {
            Output.ShouldStartWith("{", customMessage: Errors);
            using var folder = new TempFolder();
            return RecordReader.Read(folder.Write("report.json", Output));
        }
    }

    public Outcome ShouldExitWith(int code)
    {
        ExitCode.ShouldBe(code, Output + Errors);
        return this;
    }
}
