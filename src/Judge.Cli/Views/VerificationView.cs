using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Core.Authoring.Verifying;
using Judge.Core.Records;
using Judge.Core.Reports;
using Judge.Core.Tasks;
using Judge.Core.Text;
using Spectre.Console;

namespace Judge.Cli.Views;

/// <summary>Solutions by subtasks, and then each claim with its faults.</summary>
internal static class VerificationView
{
    private const int MaxFaults = 8;

    public static void Write(IAnsiConsole console, TaskSummary task, Verification verification)
    {
        if (verification.Solutions.Count > 0)
        {
            console.Write(Table(task, verification));
            console.Write(new Line());
        }

        foreach (var note in task.Notes ?? [])
        {
            console.Write(new Line().Add(PlainText.OneLine(note), Palette.Caution));
        }

        foreach (var (claim, faults) in verification.Claims)
        {
            var verdict = faults.Count == 0 ? Verdict.AC : Verdict.WA;
            console.Write(new Line().Add($"{verdict.Mark()} ", VerdictStyle.Of(verdict)).Add(claim));
            foreach (var fault in faults.Take(MaxFaults))
            {
                console.Write(new Line().Add("    " + PlainText.OneLine(fault)));
            }

            if (faults.Count > MaxFaults)
            {
                console.Write(new Line().Add($"    … and {faults.Count - MaxFaults} more", Palette.Quiet));
            }
        }
    }

    private static Table Table(TaskSummary task, Verification verification)
    {
        var table = task.Subtasks
            .Aggregate(PlainTable.Create().Left("Solution"), (so, subtask) => so.Left($"{subtask.Id}"))
            .Right("Score").Right("Time");
        foreach (var (solution, result) in verification.Solutions)
        {
            var slowest = result.Subtasks.SelectMany(subtask => subtask.Tests)
                .Select(test => test.TimeMs)
                .DefaultIfEmpty()
                .Max();
            table.AddRow(
            [
                PlainTable.Cell(result.Solution, solution.Declared.FaultsOf(result).Any() ? Palette.Bad : Style.Plain),
                .. result.Subtasks.Select(subtask => Cell(subtask, solution.Declared)),
                PlainTable.Cell(Points.Show(result.Score)),
                PlainTable.Cell(Quantity.Time(slowest)),
            ]);
        }

        return table;
    }

    // A failure that was declared is no alarm.
    private static Text Cell(SubtaskResult subtask, IExpectation declared) => declared.MissedIn(subtask) is { } missed
        ? PlainTable.Cell($"{subtask.Verdict}, not {missed}", Palette.Bad)
        : PlainTable.Cell($"{subtask.Verdict}", subtask.IsFull ? Palette.Good : Style.Plain);
}
