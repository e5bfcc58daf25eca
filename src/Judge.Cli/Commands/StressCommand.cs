using System.CommandLine;
using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Cli.Views;
using Judge.Core;
using Judge.Core.Authoring.Stressing;
using Judge.Core.Judging;
using Judge.Core.Languages;
using Judge.Core.Text;

namespace Judge.Cli.Commands;

internal sealed class StressCommand
{
    private const int DefaultSeconds = 10;

    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "A solution: one file, several that belong together, or their folder.",
        Arity = ArgumentArity.OneOrMore,
    };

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

    private readonly LanguageOption language;
    private readonly TaskOptions common;

    private StressCommand(Command command)
    {
        command.Arguments.Add(files);
        Array.ForEach<Option>([seconds, seed, subtask, output], command.Options.Add);
        language = new(command);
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
        await using var session = common.OpenSession(parsed);
        var given = TaskOptions.ReadPaths(parsed, files);
        var solution = language.ReadFinder(parsed, session.Languages, session.Status).FindProjects(given) is [var only]
            ? only.Read()
            : throw new BadInputException("`stress` takes one solution: its files, or its folder.");
        var budget = TimeSpan.FromSeconds(TaskOptions.ReadNumber(parsed, seconds, 1, 86_400) ?? DefaultSeconds);
        var chosenSeed = TaskOptions.ReadNumber(parsed, seed) ?? Random.Shared.Next(1_000_000);
        var target =
            parsed.GetValue(output) is { } path ? OutputFile.Checked(path, "failing.in", session.Languages) : null;
        solution.Language.ExpectBuild();
        var problem = session.ReadProblem(common.GivenTask(parsed), "stress");
        var subtasks = TaskOptions.ReadSubtasks(parsed, subtask, problem.Summary);
        await using var task = await session.LoadAsync(problem, cancellation);
        var series = await CaseSeries.OpenAsync(task, subtasks, chosenSeed, keep: false, cancellation);
        session.Status.Progress($"Compiling {solution.Name}");
        var build = await solution.Language.BuildAsync(solution, task.Model.Contract, cancellation);
        if (build is CompileFailure failure)
        {
            session.Status.Clear();
            Screens.Out.Write(new Line().Add("CE: ", Palette.Bad).Add(PlainText.Safe(failure.Output)));
            return ExitCode.Failed;
        }

        var (program, limits) = ((CompiledProgram)build, problem.Limits.For(solution.Language));
        var judge = new TestJudge(task.Model, new(problem.Limits.YardstickMs, session.Status), session.Status);
        var outcome = await HuntAsync();
        if (outcome.Found is { } first && await judge.FindBetterReadingAsync(
            solution, task.Model.Contract, program, limits,
            (first.Case.Test.Case, first.Subtasks[0], first.Failure.Verdict), cancellation) is { } whole)
        {
            program = whole;
            outcome = await HuntAsync();
        }

        if (outcome.Tried == 0)
        {
            throw new JudgeFailureException(
                $"the task's stress source made no input that is valid in {Quantity.Subtasks(subtasks)}.");
        }

        if (outcome.Found is not { } found)
        {
            session.Status.Clear();
            StressView.WriteNothingFound(Screens.Out, solution, outcome, chosenSeed);
            return ExitCode.Passed;
        }

        var explained = await judge.ExplainAsync(program, limits, found.Case.Test.Case, found.Failure, cancellation);
        session.Status.Clear();
        StressView.WriteFailure(Screens.Out, solution, found with { Failure = explained }, outcome, chosenSeed);
        target?.Write(stream => stream.Write(found.Case.Input));
        if ((target?.Name ?? (explained.Input is null ? found.SaveIn(session.Cache) : null)) is { } saved)
        {
            StressView.WriteRerun(
                Screens.Out,
                [
                    .. given.Select(CommandText.Path),
                    .. solution.Files.Count > 1 ? ["--project"] : Array.Empty<string>(),
                    .. language.Read(parsed, session.Languages).SelectMany(chosen => new[] { "--language", chosen.Id }),
                    "--input", saved, .. CommandText.NamingTask(common.GivenTask(parsed)),
                ]);
        }

        return ExitCode.Failed;

        async Task<StressOutcome> HuntAsync()
        {
            await using var hunt = new Hunt(series, judge, program, limits, subtasks, session.Jobs.Count)
            {
                OnProgress = (tried, stage) =>
                    session.Status.Progress($"Stressing {solution.Name}: {Quantity.Count(tried, "input")}, {stage}"),
            };
            return await hunt.RunAsync(budget, int.MaxValue, cancellation);
        }
    }
}
