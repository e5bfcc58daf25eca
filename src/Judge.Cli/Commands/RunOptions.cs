using System.CommandLine;
using Judge.Cli.Reports;
using Judge.Core;
using Judge.Core.Judging;
using Judge.Core.Languages;
using Judge.Core.Runs;
using Judge.Core.Tasks;
using Judge.Core.Tasks.JudgeFormat;

namespace Judge.Cli.Commands;

/// <summary>The options that <c>run</c> and <c>grade</c> share.</summary>
internal sealed class RunOptions
{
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

    private readonly TaskOptions common;

    public RunOptions(Command command)
    {
        Array.ForEach<Option>([subtask, allTests, input, timeLimit, memoryLimit, strict, watch], command.Options.Add);
        Language = new(command);
        Report.AddTo(command);
        common = new(command);
    }

    public LanguageOption Language { get; }

    public ReportOptions Report { get; } = new();

    /// <summary>Lets the languages start their compilers, and once the limits are known, their runners.</summary>
    public static void WarmUp(IEnumerable<Language?> languages, TaskLimits? limits, Jobs jobs)
    {
        foreach (var language in languages.OfType<Language>().Distinct())
        {
            language.ExpectBuild();
            if (limits is not null)
            {
                language.ExpectExecutions(limits.For(language), jobs.Count);
            }
        }
    }

    public bool Watches(ParseResult parsed) => parsed.GetValue(watch);

    public string? Input(ParseResult parsed) => parsed.GetValue(input);

    public Session OpenSession(ParseResult parsed) => common.OpenSession(parsed, needsSandbox: parsed.GetValue(strict));

    /// <param name="parsed">The call.</param>
    /// <param name="session">Its session.</param>
    /// <param name="expected">Gives the languages that are about to be judged.</param>
    public RunSeries OpenSeries(ParseResult parsed, Session session, Func<IEnumerable<Language?>> expected)
    {
        return new(LoadAsync, Input(parsed));

        async Task<RunMaker> LoadAsync(CancellationToken cancellation)
        {
            var problem = session.ReadProblem(common.GivenTask(parsed));
            var setup = new RunSetup(
                Read(parsed, problem), session.Sandbox, Input(parsed), common.GivenTask(parsed),
                Language.Read(parsed, session.Languages));
            WarmUp(expected(), setup.Options.Limits, session.Jobs);
            return new(await session.LoadAsync(problem, cancellation), setup, new(session.Home.Runs), session.Jobs);
        }
    }

    private static long? ReadLimit(ParseResult parsed, Option<string> option, Func<string, long?> parse, string rule) =>
        parsed.GetValue(option) is not { } text
            ? null
            : parse(text) ?? throw new BadInputException($"{option.Name} must be {rule}, but is `{text}`.");

    private JudgeOptions Read(ParseResult parsed, Problem problem)
    {
        var limits = problem.Limits.With(
            ReadLimit(parsed, timeLimit, LimitText.ParseTimeMs, LimitText.TimeRule),
            ReadLimit(parsed, memoryLimit, LimitText.ParseMemoryKb, LimitText.MemoryRule));
        var subtasks = TaskOptions.ReadSubtasks(parsed, subtask, problem);
        return new(limits, subtasks, parsed.GetValue(allTests), parsed.GetValue(strict));
    }
}
