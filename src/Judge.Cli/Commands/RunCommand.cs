using System.CommandLine;
using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Core;
using Judge.Core.Compiling;
using Judge.Core.Judging;
using Judge.Core.Records;
using Judge.Core.Tasks;

namespace Judge.Cli.Commands;

internal sealed class RunCommand
{
    private const int MaxSpareRunners = 8;

    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "C#, C or C++ files, or folders of them.",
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
        Description = "Instead of the task's CPU time per test.",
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
    private readonly ReportOptions report = new();
    private readonly TaskOptions common;

    private RunCommand(Command command)
    {
        command.Arguments.Add(paths);
        Array.ForEach<Option>([subtask, allTests, input, timeLimit, memoryLimit, strict, watch], command.Options.Add);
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

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var given = parsed.GetValue(paths)!;
        if (Array.Find(given, path => path.StartsWith('-') && !Path.Exists(path)) is { } flag)
        {
            throw new BadInputException($"there is no option {flag}. See `{CommandText.Of("run", "--help")}`.");
        }

        var files = SourceFinder.Find(given);
        using var status = new StatusLine();
        await using var machine = common.OpenMachine(parsed, status, needsSandbox: parsed.GetValue(strict));
        WarmUp(machine, files, null);
        var target = report.Read(parsed, parsed.GetValue(input));
        await using var session =
            new RunSession(machine, () => ReadSetup(parsed, machine, files), parsed.GetValue(input));
        _ = Task.Run(target.WarmUp, cancellation);
        if (!parsed.GetValue(watch))
        {
            return await JudgeAsync();
        }

        await new Watcher(() => [.. SourceFinder.Find(given), .. session.OtherFiles], status).RunAsync(
            async () =>
            {
                files = SourceFinder.Find(given);
                await JudgeAsync();
                WarmUp(machine, files, session.Limits);
            },
            cancellation);
        return ExitCode.Interrupted;

        async Task<int> JudgeAsync()
        {
            var record = await session.JudgeAsync(files, cancellation);
            status.Clear();
            target.Write(record);
            if (record.Results.FirstOrDefault(result => result.Verdict == Verdict.JE) is { } failed)
            {
                var test = failed.Subtasks.SelectMany(part => part.Tests)
                    .FirstOrDefault(test => test.Verdict == Verdict.JE);
                return ErrorView.Show(new JudgeFailureException(test?.Message ?? failed.CompilerOutput));
            }

            return record.Results.All(result => result.Verdict == Verdict.AC) ? ExitCode.Passed : ExitCode.Failed;
        }
    }

    private (Problem, JudgeOptions) ReadSetup(ParseResult parsed, Machine machine, List<string> files)
    {
        var problem = common.ReadProblem(parsed);
        var limits = new Limits(
            ReadLimit(parsed, timeLimit, LimitText.ParseTimeMs, LimitText.TimeRule) ?? problem.Limits.TimeMs,
            ReadLimit(parsed, memoryLimit, LimitText.ParseMemoryKb, LimitText.MemoryRule) ?? problem.Limits.MemoryKb);
        WarmUp(machine, files, limits);
        var subtasks = TaskOptions.ReadSubtasks(parsed, subtask, problem);
        var options = new JudgeOptions(limits, subtasks, parsed.GetValue(allTests), parsed.GetValue(strict));
        return (problem, options with { TaskFolder = common.GivenTask(parsed) });
    }

    /// <summary>
    /// Starts the compiler, and once the limits are known, two runners per job: one is to settle a failure.
    /// </summary>
    private static void WarmUp(Machine machine, List<string> files, Limits? limits)
    {
        if (files.Exists(file => Source.LanguageOf(file) == Language.CSharp))
        {
            machine.Compiler.Prestart();
            if (limits is not null)
            {
                machine.Runners(limits.MemoryKb).Prestart(Math.Min(2 * machine.Jobs, MaxSpareRunners));
            }
        }
    }
}
