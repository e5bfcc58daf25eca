using System.CommandLine;
using Judge.Cli.Terminal;
using Judge.Cli.Views;
using Judge.Core.Authoring.Verifying;
using Judge.Core.Records;

namespace Judge.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create()
    {
        var command = new Command(
            "verify", "Check the task: its tests, its checker, and every solution's declared outcome.");
        var limits = new LimitOptions(command);
        var common = new TaskOptions(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            await using var session = common.OpenSession(parsed);
            var outline = session.OpenTask(common.GivenTask(parsed));
            var asked = limits.Apply(parsed, outline.Limits);
            await using var task = await outline.LoadAsync(cancellation);
            var verification = await Verifier.VerifyAsync(task, asked, session.Cache, session.Jobs, cancellation);
            session.Status.Clear();
            VerificationView.Write(Screens.Out, task.Model.Summary, verification);
            return verification.Solutions.Any(entry => entry.Result.Verdict == Verdict.JE) ? ExitCode.JudgeError
                : verification.HasPassed ? ExitCode.Passed
                : ExitCode.Failed;
        });
        return command;
    }
}
