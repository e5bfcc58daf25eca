using Judge.Core.Records;

namespace Judge.Core.Reports;

internal static class VerdictText
{
    public const string PartialMark = "◐";

    /// <summary>Whether it was accepted without all its points, or has some in spite of a failure.</summary>
    public static bool IsPartial(this SubtaskResult subtask) =>
        subtask.Verdict == Verdict.AC ? !subtask.IsFull : subtask is { Score: > 0, Verdict: not Verdict.JE };

    public static bool IsPartial(this SolutionResult result) => result is { Verdict: Verdict.AC, IsFull: false };

    public static bool IsFailure(this Verdict verdict) => verdict is not (Verdict.AC or Verdict.SKIP);

    /// <summary>Says by its shape what the colour says.</summary>
    public static string Mark(this Verdict verdict) => verdict switch
    {
        Verdict.AC => "✓",
        Verdict.SKIP => "–",
        Verdict.JE => "!",
        _ => "✗",
    };

    /// <summary>The mark and the code, as in "✗ WA".</summary>
    public static string Label(this Verdict verdict) => $"{verdict.Mark()} {verdict}";

    public static string Meaning(this Verdict verdict) => verdict switch
    {
        Verdict.AC => "Accepted",
        Verdict.WA => "Wrong answer",
        Verdict.TLE => "Time limit exceeded",
        Verdict.MLE => "Memory limit exceeded",
        Verdict.RE => "Run-time error",
        Verdict.OLE => "Output limit exceeded",
        Verdict.CE => "Compilation error",
        Verdict.JE => "Judge error",
        Verdict.SKIP => "Not judged",
        _ => throw new ArgumentOutOfRangeException(nameof(verdict)),
    };
}
