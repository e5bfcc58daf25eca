using Judge.Core.Judging;
using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Sdk;

namespace Judge.Core.Authoring.Verifying.Checks;

internal sealed class ExplanationsReachAnswers(TaskPart<IExplainer> explainer, Jobs jobs) : CheckOfEachTest(jobs)
{
    public override string Claim => "The explanation of every test comes to its answer";

    protected override async Task<string?> FindFaultAsync(
        TaskCode code, SharedTest test, CancellationToken cancellation)
    {
        var input = await test.Case.ReadInputAsync(cancellation);
        try
        {
            var reached = await explainer.CallAsync(
                part => part.Explain(new(input, strict: true)).Answer, cancellation);
            foreach (var (subtask, name) in test.Names)
            {
                var (verdict, message) =
                    await AnswerCheck.AskCheckerAsync(code, test.Case, subtask, reached, cancellation);
                if (verdict != Verdict.AC)
                {
                    return $"on subtask{subtask}/{name}: {message}";
                }
            }

            return null;
        }
        catch (JudgeFailureException failure)
        {
            return $"on subtask{test.Names.First().Key}/{test.Names.First().Value}: {failure.Message}";
        }
    }
}
