using Judge.Cli.Terminal;
using Judge.Core.Text;
using Judge.Sdk;
using Spectre.Console;

namespace Judge.Cli.Reports;

internal static class ExplanationView
{
    private const int MaxRows = 40;

    public static void Write(IAnsiConsole console, Explanation explanation)
    {
        console.Write(new Line().Add(PlainText.OneLine(explanation.Title)));
        if (explanation.Columns.Count == 0)
        {
            return;
        }

        var table = explanation.Columns.Aggregate(PlainTable.Create(), PlainTable.Right);
        var rows = explanation.Rows.Take(MaxRows + 1).ToList();
        foreach (var row in rows.Take(MaxRows))
        {
            table.AddRow(row.Take(explanation.Columns.Count).Select(cell => PlainTable.Cell(cell)));
        }

        console.Write(new Unwrapped(table));
        if (rows.Count > MaxRows)
        {
            console.Write(new Line().Add($"… only the first {MaxRows} rows are shown", Palette.Quiet));
        }
    }
}
