using System.CommandLine;
using Judge.Cli.Terminal;
using Judge.Cli.Views;
using Judge.Core;
using Judge.Core.Records;
using Judge.Core.Verifying;

namespace Judge.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create()
    {
        var command = new Command(
            "verify", "Check the task: its tests, its checker, and every solution's declared outcome.");
        var common = new TaskOptions(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            using var status = new StatusLine();
            await using var machine = common.OpenMachine(parsed, status);
            await using var bench = await Workbench.OpenAsync(common.ReadProblem(parsed), machine, cancellation);
            var verification = await Verifier.VerifyAsync(bench, cancellation);
            status.Clear();
            VerificationView.Write(Screens.Out, bench.Problem.Summary, verification);
            return verification.Solutions.Any(entry => entry.Result.Verdict == Verdict.JE) ? ExitCode.JudgeError
                : verification.HasPassed ? ExitCode.Passed
                : ExitCode.Failed;
        });
        return command;
    }
}
