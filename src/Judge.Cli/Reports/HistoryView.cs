using System.Globalization;
using Judge.Cli.Terminal;
using Judge.Core.Records;
using Judge.Core.Reports;
using Judge.Core.Reports.Storage;
using Judge.Core.Text;
using Spectre.Console;
using static Judge.Cli.Reports.PlainTable;

namespace Judge.Cli.Reports;

/// <summary>The stored runs, with the newest at the bottom, next to the prompt.</summary>
internal static class HistoryView
{
    public static void Write(IAnsiConsole console, IReadOnlyList<RunSummary> oldestFirst)
    {
        if (oldestFirst.Count == 0)
        {
            return;
        }

        var manyTasks = oldestFirst.DistinctBy(run => run.Task).Count() > 1;
        var changes = new ScoreChanges();
        var table = Create().Left("Run").Left("Started").Right("Score").Left("Verdict").Left("Solution");
        foreach (var run in oldestFirst)
        {
            var change = changes.Advance(run);
            var only = run.Results is [var result] ? result : null;
            var subject = only?.Solution ?? Quantity.Count(run.Results.Count, "solution");
            table.AddRow(
                Cell(run.Id),
                Cell(run.StartedAt.ToLocalTime().ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)),
                Cell(Score(run), Palette.Strong),
                Outcome(run, only, change),
                WithNotices(manyTasks ? $"{run.Task}: {subject}" : subject, run));
        }

        console.Write(new Unwrapped(table));
    }

    private static string Score(RunSummary run) => run switch
    {
        { Input: not null } or { Results: [] } => "–",
        _ when run.Results.DistinctBy(result => result.Score).Count() == 1 => Points.Show(run.Results[0].Score),
        _ => $"{Points.Show(run.Results.Min(result => result.Score))}–"
            + Points.Show(run.Results.Max(result => result.Score)),
    };

    private static Paragraph Outcome(RunSummary run, ResultSummary? only, decimal change)
    {
        var outcome = only is null
            ? new Paragraph($"{run.Results.Count(result => result.Verdict == Verdict.AC)} AC")
            : new Paragraph(VerdictStyle.Label(only.Verdict), VerdictStyle.Of(only.Verdict));
        if (change != 0)
        {
            outcome.Append($" {(change > 0 ? "+" : "")}{Points.Show(change)}", change > 0 ? Palette.Good : Palette.Bad);
        }

        return outcome;
    }

    private static Paragraph WithNotices(string subject, RunSummary run)
    {
        var cell = new Paragraph(PlainText.OneLine(subject));
        var notices = string.Join(", ", RunNotices.Brief(run));
        return notices.Length > 0 ? cell.Append($" ({notices})", Palette.Caution) : cell;
    }
}
