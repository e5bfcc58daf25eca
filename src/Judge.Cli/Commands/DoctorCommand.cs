using System.CommandLine;
using Judge.Cli.Terminal;
using Judge.Cli.Views;
using Judge.Core.Languages;
using Judge.Core.Processes;

namespace Judge.Cli.Commands;

internal static class DoctorCommand
{
    public static Command Create()
    {
        var command = new Command("doctor", "Show what this machine can judge and how well it is sandboxed.");
        var language = new LanguageOption(command, "Check only this language, and fail without it. May be repeated.");
        command.SetAction(async (parsed, cancellation) =>
        {
            await using var session = new Session();
            var chosen = language.Read(parsed, session.Languages);
            var checkups = await session.Jobs.MapAsync(
                chosen.Count > 0 ? chosen : [.. session.Languages.All],
                "Trying the languages",
                each => Checkup.OfAsync(each, cancellation),
                cancellation);
            session.Status.Progress("Timing the yardstick");
            var yardstickMs = Yardstick.Measure();
            session.Status.Clear();
            DoctorView.Write(Screens.Out, checkups, session.Languages, session.Sandbox, session.Home, yardstickMs);
            var lacking = checkups.Count(checkup => checkup.Lack is not null);
            return lacking == 0 || (chosen.Count == 0 && lacking < checkups.Length) ? ExitCode.Passed : ExitCode.Failed;
        });
        return command;
    }
}
