using Judge.Cli.Terminal;
using Judge.Core.Text;
using Spectre.Console;

namespace Judge.Cli.Reports;

/// <summary>The one look of all tables: quiet headings, no rules, and cells that are never read as markup.</summary>
internal static class PlainTable
{
    public static Table Create() => new Table().NoBorder();

    public static Table Left(this Table table, string heading) => table.AddColumn(Column(heading));

    public static Table Right(this Table table, string heading) => table.AddColumn(Column(heading).RightAligned());

    public static Text Cell(string text, Style? style = null) => new(PlainText.OneLine(text), style);

    private static TableColumn Column(string heading) =>
        new(Cell(heading, Palette.Quiet)) { Padding = new(0, 0, 2, 0) };
}
