using System.CommandLine;
using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Core.Authoring.Scaffolding;
using Judge.Core.Tasks.JudgeFormat;
using Judge.Core.Text;

namespace Judge.Cli.Commands;

internal static class NewCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "A new or empty folder." };
        var command = new Command("new", "Start another task, from a small complete example.") { folder };
        command.SetAction(async (parsed, cancellation) =>
        {
            var given = parsed.GetValue(folder)!;
            await using var session = new Session();
            var problem = ProblemFile.Read(NewTask.Write(given), session.Languages);
            await using var task = await session.LoadAsync(problem, cancellation);
            var (indexes, _) =
                await task.Library.UpdateAsync(problem.SubtaskIds, seed: null, force: false, cancellation);
            Manifest.Write(problem.Folder.ManifestFile, task.Library.Recipe, indexes);
            session.Status.Clear();
            Screens.Out.Write(new Line()
                .Add($"Wrote the task \"{problem.Summary.Title}\" in {PlainText.OneLine(given)}. "
                    + "Its README.md says what to change.")
                .Add("\nCheck it with: ", Palette.Quiet)
                .Add(CommandText.Of("verify", "--task", given)));
            return ExitCode.Passed;
        });
        return command;
    }
}
