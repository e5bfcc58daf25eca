using Judge.Core.Records;

namespace Judge.Core.Reports.Html;

/// <summary>A verdict as the page shows it. The tone is a class of the style sheet.</summary>
internal sealed record Badge(string Code, string Mark, string Meaning, string Tone)
{
    public static Badge Of(Verdict verdict) => new($"{verdict}", verdict.Mark(), verdict.Meaning(), verdict switch
    {
        Verdict.AC => "good",
        Verdict.SKIP => "idle",
        Verdict.JE => "caution",
        _ => "bad",
    });

    public Badge AsPartial() =>
        this with { Mark = VerdictText.PartialMark, Meaning = $"{Meaning}; a part of the points", Tone = "caution" };
}
