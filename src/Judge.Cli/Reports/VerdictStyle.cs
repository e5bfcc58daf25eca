using Judge.Cli.Terminal;
using Judge.Core.Records;
using Judge.Core.Reports;
using Spectre.Console;

namespace Judge.Cli.Reports;

internal static class VerdictStyle
{
    public static Style Of(Verdict verdict) => verdict switch
    {
        Verdict.AC => Palette.Good,
        Verdict.SKIP => Palette.Quiet,
        Verdict.JE => Palette.Caution,
        _ => Palette.Bad,
    };

    /// <summary>The mark and the code, as in "✗ WA".</summary>
    public static string Label(Verdict verdict) => verdict.Label();

    public static Text Cell(Verdict verdict, bool isPartial = false) =>
        isPartial ? new($"{VerdictText.PartialMark} {verdict}", Palette.Caution) : new(Label(verdict), Of(verdict));
}
