using System.CommandLine;
using Judge.Cli.Terminal;
using Judge.Cli.Views;
using Judge.Core.Authoring.Mutating;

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
            await using var session = common.OpenSession(parsed);
            var problem = session.ReadProblem(common.GivenTask(parsed), "mutate");
            await using var task = await session.LoadAsync(problem, cancellation);
            var fates = await new MutationTrial(task, session.Languages, session.Jobs)
                .RunAsync(maxMutants, chosenSeed, cancellation);
            session.Status.Clear();
            MutationView.Write(Screens.Out, task.Problem.Summary, fates, session.Cache);
            return Array.Exists(fates, fate => fate.Missed is not null) ? ExitCode.Failed : ExitCode.Passed;
        });
        return command;
    }
}
