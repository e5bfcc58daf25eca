using System.Text;
using System.Text.RegularExpressions;
using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Tasks.Programs;

namespace Judge.Core.Tasks.Checking;

/// <summary>Reads what a checker or an interactor has decided from how it ended, and from what it wrote.</summary>
internal static partial class Decision
{
    private const int MaxFeedbackLength = 16 << 10;

    public static Check Read(ProgramSpec spec, TaskProgram program, Execution execution, Desk desk)
    {
        var printed = Encoding.UTF8.GetString(execution.Answer.AsSpan(..Math.Min(execution.Answer.Length, 500))).Trim();
        var said = execution.Errors.Trim() is { Length: > 0 } errors ? errors : printed;
        var check = execution.Verdict != Verdict.AC ? null
            : spec.Convention == Convention.Kattis ? OfKattis(execution.ExitCode, desk.TakeText, said)
            : OfTestlib(execution.ExitCode, said, spec.OutOf);
        return check switch
        {
            null when execution is { Verdict: Verdict.AC, ExitCode: 42 or 43 } => new(
                Verdict.JE,
                $"{program.Subject} exited with code {execution.ExitCode}. Give it `convention: kattis`."),
            null => new(Verdict.JE, program.Failure(execution, desk.TakeText("judgemessage.txt") ?? said).Message)
            {
                TeamMessage = $"{program.Subject} failed.",
            },

            // As a checker for CMS does, which would give everyone all points.
            { Verdict: Verdict.AC, Credit: null } when spec.Convention == Convention.Testlib && execution.ExitCode == 0
                && (Points.Parse(printed) is >= 0 and < 1 || Objection().IsMatch(said)) => new(
                Verdict.JE,
                $"{program.Subject} accepted with exit code 0, but printed `{(printed == "" ? said : printed)}`. It "
                + "must exit with 1 for a wrong answer, and with 7 for partial points."),
            { Verdict: Verdict.JE } => check with { Message = $"{program.Subject} {check.Message}" },
            { Verdict: Verdict.WA, Message: "" } => check with { Message = "the checker refused the output." },
            _ => check,
        };
    }

    /// <summary>Null if the exit code is no decision.</summary>
    public static Check? OfTestlib(int exitCode, string said, decimal outOf)
    {
        const int points = 7;

        // The exit code of _pc(n) is n, or 50 more, and so may be any other's. Debug prints may come before the words,
        // and the solution's own output may be quoted in them.
        if (Partial().Matches(said).FirstOrDefault(FitsExitCode) is { } partial)
        {
            return Share(partial, 100);
        }

        return exitCode switch
        {
            0 => Check.Accepted,
            1 or 2 or 4 or 8 => new(Verdict.WA, VerdictWords().Replace(said, "")),
            points when Scored().Match(said) is { Success: true } scored => Share(scored, outOf),
            _ => null,
        };

        bool FitsExitCode(Match words) => int.TryParse(words.Groups[1].Value, out var percent)
            && (exitCode == (percent & 255) || exitCode == ((percent + 50) & 255));

        Check Share(Match match, decimal whole) =>
            Points.Parse(match.Groups[1].Value) is { } given && given >= 0 && given <= whole
                ? Check.OfShare(given / whole, said[(match.Index + match.Length)..].Trim())
                : new(
                    Verdict.JE,
                    $"gave {match.Groups[1]} points out of {whole}. If it counts up to another number, say so with "
                    + "`out_of`.");
    }

    /// <summary>Null if the exit code is no decision.</summary>
    public static Check? OfKattis(int exitCode, Func<string, string?> readFile, string said)
    {
        if (exitCode is not (42 or 43))
        {
            return null;
        }

        var (forJudge, forTeam) = (readFile("judgemessage.txt"), readFile("teammessage.txt"));
        var (score, share) = (readFile("score.txt"), readFile("score_multiplier.txt"));
        var messages = new[] { forTeam, forJudge }.Where(text => !string.IsNullOrEmpty(text)).Distinct().ToList();
        var message = messages is [] ? said : string.Join(" · ", messages);
        var check = new Check(exitCode == 42 ? Verdict.AC : Verdict.WA, message)
        {
            Feedback = forJudge?[..Math.Min(forJudge.Length, MaxFeedbackLength)],
            TeamMessage = string.IsNullOrEmpty(forJudge) ? null : forTeam ?? "",
        };
        return (score ?? share) is not { } text ? check
            : score is not null && share is not null
                ? new(Verdict.JE, "wrote both score.txt and score_multiplier.txt.")
            : Points.Parse(text) is { } value ? check with { Credit = new(value, IsShare: score is null) }
            : new(Verdict.JE, $"wrote `{text[..Math.Min(text.Length, 40)]}` as a score, which is no number.");
    }

    [GeneratedRegex(@"^partially correct \((-?[0-9]+)\)", RegexOptions.Multiline)]
    private static partial Regex Partial();

    [GeneratedRegex(@"^points (\S+)", RegexOptions.Multiline)]
    private static partial Regex Scored();

    [GeneratedRegex(@"\A(?:points [0-9]|wrong answer\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Objection();

    [GeneratedRegex(@"\Awrong answer\s+")]
    private static partial Regex VerdictWords();
}
