using System.Text;
using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Core.Tasks.Checking;
using Judge.Sdk;

namespace Judge.Core.Authoring.Verifying.Checks;

internal sealed class ExplanationsReachAnswers(TaskPart<IExplainer> explainer, Jobs jobs) : CheckOfEachTest(jobs)
{
    public override string Claim => "The explanation of every test comes to its answer";

    protected override async Task<string?> FindFaultAsync(
        IOutputChecker checker, SharedTest test, CancellationToken cancellation)
    {
        var input = await test.Case.ReadInputAsync(cancellation);
        try
        {
            var reached = await explainer.CallAsync(
                part => part.Explain(new(input, strict: true)).Answer, cancellation);
            var checks = await checker.CheckAsync(
                test.Case, [.. test.Names.Keys], Encoding.UTF8.GetBytes(reached), cancellation);
            return checks.FirstOrDefault(entry => entry.Value.Verdict != Verdict.AC) is (var subtask, { } check)
                ? $"on subtask{subtask}/{test.Names[subtask]}: {check.Message}"
                : null;
        }
        catch (JudgeFailureException failure)
        {
            return $"on subtask{test.Names.First().Key}/{test.Names.First().Value}: {failure.Message}";
        }
    }
}
