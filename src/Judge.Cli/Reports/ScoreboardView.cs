using Judge.Cli.Terminal;
using Judge.Core.Records;
using Judge.Core.Reports;
using Judge.Core.Text;
using Spectre.Console;
using static Judge.Cli.Reports.PlainTable;

namespace Judge.Cli.Reports;

/// <summary>Several solutions, the best first. Paths come last, so that a long one widens only its own row.</summary>
internal static class ScoreboardView
{
    public static void Write(IAnsiConsole console, RunRecord run)
    {
        console.Write(RunView.Heading(Quantity.Count(run.Results.Count, "solution"), run));
        console.Write(new Unwrapped(run.Input is null ? Scores(run) : Answers(run)));
        if (run.Results.Any(result => result.Verdict.IsFailure()))
        {
            var command = CommandText.Of("report", run.Id, "--output", "report.html");
            console.WriteLine();
            console.Write(new Line().Add("To see what failed: ", Palette.Quiet).Add(command));
        }
    }

    private static Table Scores(RunRecord run)
    {
        var table = WithSubtasks(Create().Right("Rank").Right("Score"), run).Left("Solution");
        foreach (var (rank, result) in Standing.Of(run))
        {
            var points = result.Subtasks.Select(subtask =>
                subtask.IsPartial() ? Cell($"{VerdictText.PartialMark} {Points.Show(subtask.Score)}", Palette.Caution)
                : subtask.IsFull ? Cell($"{subtask.Verdict.Mark()} {Points.Show(subtask.Score)}", Palette.Good)
                : VerdictStyle.Cell(subtask.Verdict));
            table.AddRow(
                [Cell($"{rank}"), Cell(Points.Show(result.Score), Palette.Strong), .. points, Cell(result.Solution)]);
        }

        return table;
    }

    private static Table Answers(RunRecord run)
    {
        var table = WithSubtasks(Create(), run).Left("Expected").Left("Got").Left("Solution");
        foreach (var (_, result) in Standing.Of(run))
        {
            var failed = Failure.Of(result) is [var first, ..] ? first.Test : null;
            table.AddRow(
            [
                .. result.Subtasks.Select(subtask => VerdictStyle.Cell(subtask.Verdict)),
                Answer(failed?.Expected),
                Answer(failed?.Got),
                Cell(result.Solution),
            ]);
        }

        return table;
    }

    private static Table WithSubtasks(Table table, RunRecord run) =>
        run.Task.Subtasks.Aggregate(table, (wider, subtask) => wider.Left($"Sub {subtask.Id}"));

    private static Text Answer(string? text)
    {
        const int MaxLength = 24;
        var answer = text?.Trim() ?? "";
        return Cell(answer.Length > MaxLength ? answer[..MaxLength] + "…" : answer);
    }
}
