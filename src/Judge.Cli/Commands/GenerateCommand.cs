using System.CommandLine;
using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Core.Files;
using Judge.Core.Tasks.JudgeFormat;
using Judge.Core.Text;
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
            await using var session = common.OpenSession(parsed);
            var problem = session.ReadProblem(common.GivenTask(parsed), "generate");
            var subtasks = TaskOptions.ReadSubtasks(parsed, subtask, problem.Summary);
            await using var task = await session.LoadAsync(problem, cancellation);
            var chosenSeed = TaskOptions.ReadNumber(parsed, seed) ?? task.Library.Plan.Seed;
            var (indexes, made) =
                await task.Library.UpdateAsync(subtasks, chosenSeed, parsed.GetValue(force), cancellation);
            await task.Library.AuditAsync(indexes.ExceptBy(made, entry => entry.Key).ToDictionary(), cancellation);
            session.Status.Clear();
            ShowFolders(task.Library.Root, indexes, made);
            var state = ManifestUpkeep.Reconcile(problem, task.Library, indexes);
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
