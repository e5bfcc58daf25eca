using System.CommandLine;
using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Core;
using Judge.Core.Files;
using Judge.Core.Reporting;
using Judge.Core.Running;
using Judge.Core.Scaffolding;
using Judge.Core.Tasks;
using Judge.Core.Testing;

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
            var problem = ProblemFile.Read(NewTask.Write(given));
            using var status = new StatusLine();
            await using var machine = new Machine(
                JudgeHome.FromEnvironment(), SandboxState.Detect(wanted: true), Environment.ProcessorCount, status);
            await using var bench = await Workbench.OpenAsync(problem, machine, cancellation);
            var (indexes, _) =
                await bench.Library.UpdateAsync(problem.SubtaskIds, seed: null, force: false, cancellation);
            Manifest.Write(problem.Folder.ManifestFile, bench.Library.Recipe, indexes);
            status.Clear();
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
