using System.CommandLine;
using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Core;
using Judge.Core.Files;
using Judge.Core.Reporting;
using Judge.Core.Testing;
using Spectre.Console;

namespace Judge.Cli.Commands;

internal static class GenerateCommand
{
    public static Command Create()
    {
        var subtask = TaskOptions.NewSubtaskOption("Only this subtask. May be repeated.");
        var seed = new Option<string>("--seed")
        {
            Description = "Use this seed instead of the plan's.",
            HelpName = "S",
        };
        var force = new Option<bool>("--force") { Description = "Generate even the tests that are up to date." };
        var command = new Command("generate", "Write each subtask's inputs and answers, by the test plan.")
        {
            subtask,
            seed,
            force,
        };
        var common = new TaskOptions(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            using var status = new StatusLine();
            await using var machine = common.OpenMachine(parsed, status);
            var problem = common.ReadProblem(parsed);
            var subtasks = TaskOptions.ReadSubtasks(parsed, subtask, problem);
            await using var bench = await Workbench.OpenAsync(problem, machine, cancellation);
            var chosenSeed = TaskOptions.ReadNumber(parsed, seed) ?? bench.Library.Plan.Seed;
            var (indexes, made) =
                await bench.Library.UpdateAsync(subtasks, chosenSeed, parsed.GetValue(force), cancellation);
            await bench.Library.AuditAsync(indexes.ExceptBy(made, entry => entry.Key).ToDictionary(), cancellation);
            status.Clear();
            ShowFolders(bench.Library.Root, indexes, made);
            var state = ManifestUpkeep.Reconcile(problem, bench.Library, indexes);
            Screens.Out.Write(
                new Line().Add(PlainText.OneLine(state.Message), state.IsFault ? Palette.Bad : Style.Plain));
            return state.IsFault ? ExitCode.Failed : ExitCode.Passed;
        });
        return command;
    }

    private static void ShowFolders(string root, Dictionary<int, SubtaskIndex> indexes, List<int> made)
    {
        var table = PlainTable.Create().Left("Folder").Right("Tests").Right("Size").Left("State");
        foreach (var (id, index) in indexes)
        {
            table.AddRow(
                PlainTable.Cell(DisplayPath.Of(Path.Combine(root, new SubtaskFolder(root, id).Name))),
                PlainTable.Cell($"{index.Tests.Count}"),
                PlainTable.Cell(
                    Quantity.Memory((index.Tests.Sum(test => test.Input.Bytes + test.Answer.Bytes) + 1023) / 1024)),
                PlainTable.Cell(made.Contains(id) ? "generated" : "up to date"));
        }

        Screens.Out.Write(table);
    }
}
