using System.CommandLine;
using Judge.Cli.Reports;
using Judge.Core.Classes.Exports;
using Judge.Core.Languages;
using Judge.Core.Text;

namespace Judge.Cli.Commands;

internal sealed class RunCommand
{
    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Source files, or folders of them.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<bool> project = new("--project")
    {
        Description = "Solutions have several files: each folder or zip is one, and the files that are named are one.",
    };

    private readonly RunOptions options;

    private RunCommand(Command command)
    {
        command.Arguments.Add(paths);
        command.Options.Add(project);
        options = new(command);
    }

    public static Command Create()
    {
        var command = new Command("run", "Judge solutions. Missing or stale tests are generated first.");
        command.SetAction(new RunCommand(command).RunAsync);
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var given = TaskOptions.ReadPaths(parsed, paths);
        await using var session = options.OpenSession(parsed);
        var finder = options.Language.ReadFinder(parsed, session.Languages, session.Status);
        var solutions = FindAndTell();
        RunOptions.WarmUp(Languages(), null, session.Jobs);
        var target = options.Report.Read(parsed, session.Languages, [options.Input(parsed), .. given]);
        await using var series = options.OpenSeries(parsed, session, Languages);
        _ = Task.Run(target.WarmUp, cancellation);
        if (!options.Watches(parsed))
        {
            return await JudgeAsync();
        }

        await new Watcher(WatchedFiles, session.Status).RunAsync(
            async () =>
            {
                solutions = Find();
                await JudgeAsync();
                session.Cache.Trim();
                RunOptions.WarmUp(Languages(), series.Setup?.Options.Limits, session.Jobs);
            },
            cancellation);
        return ExitCode.Interrupted;

        IEnumerable<Language?> Languages() => solutions.Select(solution => solution.Language);

        List<SolutionFiles> Find(Action<string>? passOver = null) =>
            parsed.GetValue(project) ? finder.FindProjects(given, passOver) : finder.FindEach(given, passOver);

        List<SolutionFiles> FindAndTell()
        {
            List<string> others = [];
            try
            {
                return Find(others.Add);
            }
            finally
            {
                others.ForEach(path => session.Status.Note($"Passed over {PlainText.OneLine(path)}"));
                if (!parsed.GetValue(project) && others.Exists(ExportedName.IsInPath))
                {
                    session.Status.Note(
                        $"This looks like a class's export. See `{CommandText.Of("grade", "--help")}`.");
                }
            }
        }

        // Looking into an archive again at each poll would be slow.
        IReadOnlyList<string> WatchedFiles() =>
        [
            .. Array.TrueForAll(given, File.Exists) ? given : Find().SelectMany(solution => solution.Paths),
            .. series.OtherFiles,
        ];

        async Task<int> JudgeAsync()
        {
            var record = await (await series.CurrentAsync(cancellation)).JudgeAsync(solutions, cancellation);
            session.Status.Clear();
            target.Write(record);
            return RunEnding.Of(record);
        }
    }
}
