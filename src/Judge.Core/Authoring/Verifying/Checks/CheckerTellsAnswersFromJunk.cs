using Judge.Core.Judging;
using Judge.Core.Records;
using Judge.Core.Tasks;

namespace Judge.Core.Authoring.Verifying.Checks;

internal sealed class CheckerTellsAnswersFromJunk(Jobs jobs) : CheckOfEachTest(jobs)
{
    private const string Junk = "?junk!";

    public override string Claim => "The checker accepts each answer, however spaced, and rejects junk";

    protected override async Task<string?> FindFaultAsync(
        TaskCode code, SharedTest test, CancellationToken cancellation)
    {
        var answer = await test.Case.ReadAnswerAsync(cancellation);
        (string What, string Output, Verdict Due)[] probes =
        [
            ("the answer", answer, Verdict.AC),
            ("the answer with CRLF and trailing spaces",
                answer.Replace("\n", " \r\n", StringComparison.Ordinal),
                Verdict.AC),
            ("an empty output", "", string.IsNullOrWhiteSpace(answer) ? Verdict.AC : Verdict.WA),
            ("a junk word", Junk, Verdict.WA),
            ("junk after the answer", $"{answer}\n{Junk}\n", Verdict.WA),
            ("junk before the answer", $"{Junk}\n{answer}", Verdict.WA),
            ("a number of 40 digits", "-" + new string('7', 40), Verdict.WA),
        ];
        foreach (var (subtask, name) in test.Names)
        {
            foreach (var (what, output, due) in probes)
            {
                var (verdict, message) =
                    await AnswerCheck.AskCheckerAsync(code, test.Case, subtask, output, cancellation);
                if (verdict != due)
                {
                    return $"on subtask{subtask}/{name}, {what} gets {verdict} instead of {due}. {message}".TrimEnd();
                }
            }
        }

        return null;
    }
}
