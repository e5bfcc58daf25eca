using Judge.Cli.Terminal;
using Judge.Core.Records;
using Judge.Core.Reports;
using Judge.Core.Text;
using Spectre.Console;

namespace Judge.Cli.Reports;

/// <summary>A failing test: why, expected and got, and for a small one the input and the worked answer.</summary>
internal static class FailureView
{
    private const int LabelWidth = 12;
    private const int ExcerptLines = 6;

    public static void Write(IAnsiConsole console, Failure failure)
    {
        var test = failure.Test;
        var share = test is { Verdict: Verdict.AC, Credit: { } credit } ? Points.Round(100 * credit.Value) : -1;
        console.Write(new Line()
            .Add(
                share < 0 ? test.Verdict.Meaning() : $"Only {Points.Show(share)}% of the points",
                share < 0 ? VerdictStyle.Of(test.Verdict) : Palette.Caution)
            .Add(" on ")
            .Add(PlainText.OneLine(test.Name), Palette.Strong)
            .Add($" in {Quantity.Subtasks(failure.Subtasks)}"));
        Field(console, "why", test.Message.Length > 0 ? test.Message : null);
        Field(console, "hint", test.Hint);
        Field(console, "expected", test.Expected, ExcerptLines);
        Field(console, "got", test.Got, ExcerptLines);
        Field(console, "debug", test.DebugOutput, ExcerptLines);
        Field(console, "input", test.Input);
        if (test.Explanation is not null)
        {
            ExplanationView.Write(console, test.Explanation);
        }
    }

    private static void Field(IAnsiConsole console, string label, string? text, int maxLines = int.MaxValue)
    {
        if (text is null)
        {
            return;
        }

        var lines = string.IsNullOrWhiteSpace(text) ? ["(nothing)"] : PlainText.Safe(text).TrimEnd().Split('\n');
        var margin = $"  {label}";
        foreach (var line in lines.Take(maxLines))
        {
            console.Write(new Line().Add(margin.PadRight(LabelWidth), Palette.Quiet).Add(line));
            margin = "";
        }

        if (lines.Length > maxLines)
        {
            var rest = Quantity.Count(lines.Length - maxLines, "more line");
            console.Write(new Line().Add($"{margin,LabelWidth}… {rest} in the HTML report", Palette.Quiet));
        }
    }
}
