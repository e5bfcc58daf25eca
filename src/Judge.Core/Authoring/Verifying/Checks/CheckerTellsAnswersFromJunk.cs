using System.Text;
using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Core.Tasks.Checking;

namespace Judge.Core.Authoring.Verifying.Checks;

internal sealed class CheckerTellsAnswersFromJunk(Jobs jobs) : CheckOfEachTest(jobs)
{
    private const string Junk = "?junk!";

    public override string Claim => "The checker accepts each answer, however spaced, and rejects junk";

    protected override async Task<string?> FindFaultAsync(
        IOutputChecker checker, SharedTest test, CancellationToken cancellation)
    {
        var answer = Encoding.UTF8.GetString(await test.Case.ReadAnswerAsync(cancellation));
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
        foreach (var (what, output, due) in probes)
        {
            var checks = await checker.CheckAsync(
                test.Case, [.. test.Names.Keys], Encoding.UTF8.GetBytes(output), cancellation);
            if (checks.FirstOrDefault(entry => entry.Value.Verdict != due) is (var subtask, { } check))
            {
                return $"on subtask{subtask}/{test.Names[subtask]}, {what} gets {check.Verdict} instead of {due}. "
                    + check.Message;
            }
        }

        return null;
    }
}
