using System.CommandLine;
using Judge.Cli.Terminal;
using Judge.Cli.Views;
using Judge.Core;
using Judge.Core.Mutating;

namespace Judge.Cli.Commands;

internal static class MutateCommand
{
    private const int DefaultCount = 250;

    public static Command Create()
    {
        var count = new Option<string>("--count")
        {
            Description = $"Try at most this many mutants. Default: {DefaultCount}.",
            HelpName = "N",
        };
        var seed = new Option<string>("--seed")
        {
            Description = "Picks the mutants, and the inputs of the search. Default: 0.",
            HelpName = "S",
        };
        var command = new Command("mutate", "Measure the tests against small bugs put into the accepted solutions.")
        {
            count,
            seed,
        };
        var common = new TaskOptions(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            var maxMutants = (int)(TaskOptions.ReadNumber(parsed, count, 1, 100_000) ?? DefaultCount);
            var chosenSeed = TaskOptions.ReadNumber(parsed, seed) ?? 0;
            using var status = new StatusLine();
            await using var machine = common.OpenMachine(parsed, status);
            await using var bench = await Workbench.OpenAsync(common.ReadProblem(parsed), machine, cancellation);
            var fates = await MutationTrial.RunAsync(bench, maxMutants, chosenSeed, cancellation);
            status.Clear();
            MutationView.Write(Screens.Out, bench.Problem.Summary, fates, machine.Home);
            return Array.Exists(fates, fate => fate.Missed is not null) ? ExitCode.Failed : ExitCode.Passed;
        });
        return command;
    }
}
