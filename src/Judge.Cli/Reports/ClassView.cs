using Judge.Cli.Terminal;
using Judge.Core.Records;
using Judge.Core.Reports;
using Judge.Core.Text;
using Spectre.Console;
using static Judge.Cli.Reports.PlainTable;

namespace Judge.Cli.Reports;

/// <summary>A class: a row for each student, and then what holds for all.</summary>
internal static class ClassView
{
    private const int BarWidth = 30;
    private const int MaxStumbles = 8;
    private const int MaxNames = 3;

    public static void Write(IAnsiConsole console, RunRecord run)
    {
        var rows = ClassRow.Of(run);
        console.Write(RunView.Heading(Quantity.Count(rows.Count, "student"), run));
        console.Write(new Unwrapped(Students(rows)));
        console.WriteLine();
        console.Write(new Line().Add(PlainText.OneLine(ClassText.Summary(run))));
        var bands = ScoreBand.Of(run);
        foreach (var band in bands)
        {
            console.Write(new Line()
                .Add(band.Label.PadLeft(bands.Max(each => each.Label.Length) + 2), Palette.Strong)
                .Add($" {new string('▇', Math.Max(band.Percent * BarWidth / 100, 1))} ", Palette.Quiet)
                .Add($"{band.Count}"));
        }

        if (Stumble.Of(run) is [_, ..] stumbles)
        {
            console.WriteLine();
            console.Write(new Unwrapped(Stumbles(stumbles)));
            var command = CommandText.Of("report", run.Id, "--output", "class.html");
            console.Write(new Line().Add("To see what failed: ", Palette.Quiet).Add(command));
        }
    }

    private static Table Students(IReadOnlyList<ClassRow> rows)
    {
        var table = Create().Left("Student").Right("Score").Left("Verdict").Left("Note");
        foreach (var row in rows)
        {
            var (student, result) = row;
            table.AddRow(
                Cell(student.Label),
                Cell(student.Score is { } score ? Points.Show(score) : "–", Palette.Strong),
                result is null ? Cell(row.Status, Palette.Caution) : VerdictStyle.Cell(result.Verdict),
                Cell(student.Late ? $"Late. {student.Note}" : student.Note));
        }

        return table;
    }

    private static Table Stumbles(IReadOnlyList<Stumble> stumbles)
    {
        var table = Create().Left("First failure").Left("").Right("Students").Left("");
        foreach (var (verdict, failure, rows) in stumbles.Take(MaxStumbles))
        {
            var names = string.Join(", ", rows.Take(MaxNames).Select(row => row.Student.Name));
            table.AddRow(
                Cell(failure is null ? "compiling" : $"{failure.Test.Name}, subtask {failure.Subtasks[0]}"),
                VerdictStyle.Cell(verdict),
                Cell($"{rows.Count}"),
                Cell(rows.Count > MaxNames ? $"{names}, …" : names));
        }

        return stumbles.Count <= MaxStumbles ? table : table.AddRow(
            Cell("others"), Cell(""), Cell($"{stumbles.Skip(MaxStumbles).Sum(stumble => stumble.Rows.Count)}"));
    }
}
