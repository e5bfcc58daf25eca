using System.CommandLine;
using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Cli.Views;
using Judge.Core;
using Judge.Core.Compiling;
using Judge.Core.Judging;
using Judge.Core.Reporting;
using Judge.Core.Stressing;

namespace Judge.Cli.Commands;

internal sealed class StressCommand
{
    private const int DefaultSeconds = 10;

    private readonly Argument<string> file = new("FILE") { Description = "A C#, C or C++ solution." };
    private readonly Option<string[]> subtask =
        TaskOptions.NewSubtaskOption("Only inputs of this subtask, by its rule. May be repeated.");

    private readonly Option<string> seconds = new("--seconds")
    {
        Description = $"How long to search. Default: {DefaultSeconds}.",
        HelpName = "N",
    };

    private readonly Option<string> seed = new("--seed")
    {
        Description = "Try the inputs of an earlier search. Default: a new seed.",
        HelpName = "S",
    };

    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write the failing input to this file.",
        HelpName = "FILE",
    };

    private readonly TaskOptions common;

    private StressCommand(Command command)
    {
        command.Arguments.Add(file);
        Array.ForEach<Option>([seconds, seed, subtask, output], command.Options.Add);
        common = new(command);
    }

    public static Command Create()
    {
        var command = new Command("stress", "Find the smallest input that a solution fails.");
        command.SetAction(new StressCommand(command).RunAsync);
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var source = Source.Read(parsed.GetValue(file)!);
        var budget = TimeSpan.FromSeconds(TaskOptions.ReadNumber(parsed, seconds, 1, 86_400) ?? DefaultSeconds);
        var chosenSeed = TaskOptions.ReadNumber(parsed, seed) ?? Random.Shared.Next(1_000_000);
        var target = parsed.GetValue(output) is { } path ? OutputFile.Checked(path, "failing.in") : null;
        using var status = new StatusLine();
        await using var machine = common.OpenMachine(parsed, status);
        machine.Compiler.Prestart();
        var problem = common.ReadProblem(parsed);
        var subtasks = TaskOptions.ReadSubtasks(parsed, subtask, problem);
        await using var bench = await Workbench.OpenAsync(problem, machine, cancellation);
        var series = await CaseSeries.OpenAsync(bench, subtasks, chosenSeed, keep: false, cancellation);
        status.Progress($"Compiling {source.Name}");
        var build = await bench.Builder.BuildAsync(source, cancellation);
        if (build is CompileFailure failure)
        {
            status.Clear();
            Screens.Out.Write(new Line().Add("CE: ", Palette.Bad).Add(PlainText.Safe(failure.Output)));
            return ExitCode.Failed;
        }

        await using var hunt = new Hunt(bench, series, (Executable)build, subtasks, machine.Jobs)
        {
            OnProgress = (tried, stage) =>
                status.Progress($"Stressing {source.Name}: {Quantity.Count(tried, "input")}, {stage}"),
        };
        var outcome = await hunt.RunAsync(budget, int.MaxValue, cancellation);
        if (outcome.Tried == 0)
        {
            throw new JudgeFailureException(
                $"the task's stress source made no input that is valid in {Quantity.Subtasks(subtasks)}.");
        }

        if (outcome.Found is not { } found)
        {
            status.Clear();
            StressView.WriteNothingFound(Screens.Out, source, outcome, chosenSeed);
            return ExitCode.Passed;
        }

        var explained = await TestRun.ExplainAsync(
            bench, source, problem.Limits, found.Case.Test.Case, found.Failure, cancellation);
        status.Clear();
        StressView.WriteFailure(Screens.Out, source, found with { Failure = explained }, outcome, chosenSeed);
        target?.Write(stream => stream.Write(found.Case.Input));
        if ((target?.Name ?? (explained.Input is null ? found.SaveIn(machine.Home) : null)) is { } saved)
        {
            StressView.WriteRerun(Screens.Out, source, saved, common.GivenTask(parsed));
        }

        return ExitCode.Failed;
    }
}
