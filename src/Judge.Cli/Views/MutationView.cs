using System.Text;
using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Core.Authoring.Mutating;
using Judge.Core.Files;
using Judge.Core.Records;
using Judge.Core.Text;
using Spectre.Console;

namespace Judge.Cli.Views;

/// <summary>Kills per subtask, the mutants that no input tells from the original, and the tests to add.</summary>
internal static class MutationView
{
    public static void Write(IAnsiConsole console, TaskSummary task, MutantFate[] fates, Cache cache)
    {
        var table = PlainTable.Create().Left("Subtask").Right("Killed").Right("Survived").Right("Shown wrong");
        foreach (var subtask in task.Subtasks)
        {
            var survived = fates.Count(fate => fate.Survived.Contains(subtask.Id));
            var missed = fates.Count(fate => fate.Missed?.Subtasks.Contains(subtask.Id) == true);
            table.AddRow(
                PlainTable.Cell($"{subtask.Id}  {subtask.Description}"),
                PlainTable.Cell($"{fates.Length - survived}/{fates.Length}"),
                PlainTable.Cell($"{survived}"),
                PlainTable.Cell($"{missed}", missed > 0 ? Palette.Bad : Palette.Good));
        }

        console.Write(table);
        var unkilled = Array.FindAll(fates, fate => fate.Survived.Count == task.Subtasks.Count && fate.Missed is null);
        if (unkilled.Length > 0)
        {
            console.Write(new Line().Add(
                $"\n{Quantity.Count(unkilled.Length, "mutant")} passed every test, and no failing input was found:"));
            Array.ForEach(unkilled, fate => console.Write(Describe("  ", fate.Mutant)));
        }

        var gaps = fates.Where(fate => fate.Missed is not null)
            .GroupBy(fate => Sha256.Of(fate.Missed!.Case.Input))
            .ToList();
        console.Write(gaps.Count == 0
            ? new Line().Add("\nNo survivor was shown to be wrong in a subtask that it passed.", Palette.Good)
            : new Line().Add($"\nAdd {Quantity.Count(gaps.Count, "test")} to testdata/plan.yaml:", Palette.Bad));
        gaps.ForEach(gap => WriteTest(console, gap.Key, [.. gap], cache));
    }

    private static Line Describe(string margin, Mutant mutant) =>
        new Line()
            .Add($"{margin}{PlainText.OneLine(mutant.Place)}  ", Palette.Quiet)
            .Add(PlainText.OneLine(mutant.Description));

    private static void WriteTest(IAnsiConsole console, string hash, List<MutantFate> caught, Cache cache)
    {
        var found = caught[0].Missed!;
        var content = found.Case.IsSmall
            ? "input: |\n      "
                + Encoding.UTF8.GetString(found.Case.Input)
                    .TrimEnd('\n')
                    .Replace("\n", "\n      ", StringComparison.Ordinal)
            : $"file: mutant-{hash[..6]}.in  # copy it from {found.SaveIn(cache)}";
        caught.ForEach(fate => console.Write(Describe("  # ", fate.Mutant)));
        console.Write(new Line().Add(PlainText.Safe(
            $"  - name: mutant-{hash[..6]}\n"
            + $"    subtasks: [{string.Join(", ", found.Case.Test.Names.Keys)}]\n"
            + $"    {content}")));
    }
}
