using System.CommandLine;
using Judge.Cli.Terminal;
using Judge.Core.Authoring.Exporting;
using Judge.Core.Text;

namespace Judge.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "A new or empty folder." };
        var command = new Command("export", "Write the task as a Kattis package.") { folder };
        var common = new TaskOptions(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            var given = parsed.GetValue(folder)!;
            await using var session = common.OpenSession(parsed);
            await using var task = await session.OpenTask(common.GivenTask(parsed)).LoadAsync(cancellation);
            var isWhole = await new KattisExport(task, session.Supplies).WriteAsync(given, cancellation);
            session.Status.Clear();
            Screens.Out.Write(new Line().Add(PlainText.OneLine($"Wrote \"{task.Model.Summary.Title}\" in {given}.")));
            if (!isWhole)
            {
                Screens.Out.Write(new Line().Add(
                    "It has no accepted solution in C, C++ or Python, which the format requires. Put one in its "
                    + "submissions/accepted.",
                    Palette.Bad));
            }

            return isWhole ? ExitCode.Passed : ExitCode.Failed;
        });
        return command;
    }
}
