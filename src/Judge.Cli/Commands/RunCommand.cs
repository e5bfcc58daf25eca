using System.CommandLine;
using Judge.Cli.Reports;
using Judge.Core;
using Judge.Core.Judging;
using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Reports;
using Judge.Core.Runs;
using Judge.Core.Tasks;
using Judge.Core.Tasks.JudgeFormat;

namespace Judge.Cli.Commands;

internal sealed class RunCommand
{
    private const int MaxCauses = 8;

    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Source files, or folders of them.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string[]> subtask =
        TaskOptions.NewSubtaskOption("Only this subtask; the others show as SKIP. May be repeated.");

    private readonly Option<bool> allTests = new("--all-tests")
    {
        Description = "Go on after a subtask's first failure.",
    };

    private readonly Option<string> input = new("--input")
    {
        Description = "Judge on this one input, against the reference solution's answer.",
        HelpName = "FILE",
    };

    private readonly Option<string> timeLimit = new("--time-limit")
    {
        Description = "Instead of the task's CPU time per test, in every language.",
        HelpName = "2s",
    };

    private readonly Option<string> memoryLimit = new("--memory-limit")
    {
        Description = "Instead of the task's memory per test.",
        HelpName = "256MB",
    };

    private readonly Option<bool> strict = new("--strict")
    {
        Description = "For contests: a fresh process per test, and no run without the sandbox.",
    };

    private readonly Option<bool> watch = new("--watch") { Description = "Judge again at each save." };

    private readonly Option<bool> project = new("--project")
    {
        Description = "Solutions have several files: each folder is one, and the files that are named are one.",
    };

    private readonly LanguageOption language;
    private readonly ReportOptions report = new();
    private readonly TaskOptions common;

    private RunCommand(Command command)
    {
        command.Arguments.Add(paths);
        Array.ForEach<Option>(
            [subtask, allTests, input, timeLimit, memoryLimit, strict, watch, project], command.Options.Add);
        language = new(command);
        report.AddTo(command);
        common = new(command);
    }

    public static Command Create()
    {
        var command = new Command("run", "Judge solutions. Missing or stale tests are generated first.");
        command.SetAction(new RunCommand(command).RunAsync);
        return command;
    }

    private static long? ReadLimit(ParseResult parsed, Option<string> option, Func<string, long?> parse, string rule) =>
        parsed.GetValue(option) is not { } text
            ? null
            : parse(text) ?? throw new BadInputException($"{option.Name} must be {rule}, but is `{text}`.");

    /// <summary>Lets the languages start their compilers, and once the limits are known, their runners.</summary>
    private static void WarmUp(List<SolutionFiles> solutions, TaskLimits? limits, Jobs jobs)
    {
        foreach (var language in solutions.Select(solution => solution.Language).OfType<Language>().Distinct())
        {
            language.ExpectBuild();
            if (limits is not null)
            {
                language.ExpectExecutions(limits.For(language), jobs.Count);
            }
        }
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var given = TaskOptions.ReadPaths(parsed, paths);
        await using var session = common.OpenSession(parsed, needsSandbox: parsed.GetValue(strict));
        var finder = language.ReadFinder(parsed, session.Languages, session.Status);
        var solutions = Find();
        WarmUp(solutions, null, session.Jobs);
        var target = report.Read(parsed, session.Languages, parsed.GetValue(input));
        await using var series = new RunSeries(LoadAsync, parsed.GetValue(input));
        _ = Task.Run(target.WarmUp, cancellation);
        if (!parsed.GetValue(watch))
        {
            return await JudgeAsync();
        }

        await new Watcher(WatchedFiles, session.Status).RunAsync(
            async () =>
            {
                solutions = Find();
                await JudgeAsync();
                WarmUp(solutions, series.Setup?.Options.Limits, session.Jobs);
            },
            cancellation);
        return ExitCode.Interrupted;

        List<SolutionFiles> Find() => parsed.GetValue(project) ? finder.FindProjects(given) : finder.FindEach(given);

        IReadOnlyList<string> WatchedFiles() =>
            [.. Find().SelectMany(solution => solution.Paths), .. series.OtherFiles];

        async Task<RunMaker> LoadAsync(CancellationToken token)
        {
            var problem = session.ReadProblem(common.GivenTask(parsed));
            var setup = new RunSetup(
                ReadOptions(parsed, problem), session.Sandbox, parsed.GetValue(input), common.GivenTask(parsed),
                language.Read(parsed, session.Languages));
            WarmUp(solutions, setup.Options.Limits, session.Jobs);
            return new(await session.LoadAsync(problem, token), setup, new(session.Home.Runs), session.Jobs);
        }

        async Task<int> JudgeAsync()
        {
            var record = await series.JudgeAsync(solutions, cancellation);
            session.Status.Clear();
            target.Write(record);
            var causes = record.Results.Where(result => result.Verdict == Verdict.JE)
                .Select(result => Failure.Of(result) is [var first, ..] ? first.Test.Message : result.CompilerOutput)
                .Distinct()
                .ToList();
            if (causes.Count > 0)
            {
                return ErrorView.Show(new JudgeFailureException(string.Join('\n', causes.Take(MaxCauses))));
            }

            return record.Results.All(result => result.Verdict == Verdict.AC) ? ExitCode.Passed : ExitCode.Failed;
        }
    }

    private JudgeOptions ReadOptions(ParseResult parsed, Problem problem)
    {
        var limits = problem.Limits.With(
            ReadLimit(parsed, timeLimit, LimitText.ParseTimeMs, LimitText.TimeRule),
            ReadLimit(parsed, memoryLimit, LimitText.ParseMemoryKb, LimitText.MemoryRule));
        var subtasks = TaskOptions.ReadSubtasks(parsed, subtask, problem);
        return new(limits, subtasks, parsed.GetValue(allTests), parsed.GetValue(strict));
    }
}
