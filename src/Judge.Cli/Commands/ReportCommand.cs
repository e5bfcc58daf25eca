using System.CommandLine;
using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Core;
using Judge.Core.Files;
using Judge.Core.Records;
using Judge.Core.Reports.Storage;
using Spectre.Console;

namespace Judge.Cli.Commands;

internal static class ReportCommand
{
    public static Command Create()
    {
        var run = new Argument<string?>("RUN")
        {
            Description = "A run's id, the start of one, or a JSON report. Default: the latest run.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var list = new Option<bool>("--list") { Description = "List the stored runs with their scores." };
        var command = new Command("report", "Show a stored run, by default the latest.") { run, list };
        var options = new ReportOptions();
        options.AddTo(command);
        var task = TaskOptions.NewTaskOption();
        command.Options.Add(task);
        command.SetAction(async parsed =>
        {
            await using var session = new Session(wantsSandbox: false);
            var target = options.Read(parsed, session.Languages);
            switch (parsed.GetValue(list), parsed.GetValue(run))
            {
                case (true, null):
                    List(target, TaskName());
                    break;
                case (true, _):
                    throw new BadInputException("--list shows all runs. Give either RUN or --list.");
                case (false, null or "latest"):
                    target.Write(Latest(TaskName()));
                    break;
                case (false, var name):
                    target.Write(Named(name));
                    break;
            }

            return ExitCode.Passed;

            string TaskName() => session.OpenTask(parsed.GetValue(task)).Summary.Name;
        });
        return command;
    }

    private static void List(ReportTarget target, string task)
    {
        if (target.Format is ReportFormat.Html or ReportFormat.JUnit)
        {
            throw new BadInputException("--list can be written as table, json or csv only.");
        }

        var history = NewestFirst(task).Select(RunSummary.Of).Reverse().ToList();
        if (history.Count == 0 && target.Format == ReportFormat.Table)
        {
            Screens.Error.Write(new Line().Add(NoRuns(task)));
        }

        target.Write(history);
    }

    private static RunRecord Latest(string task) =>
        NewestFirst(task).FirstOrDefault() ?? throw new BadInputException(NoRuns(task));

    private static RunRecord Named(string name) => File.Exists(name)
        ? RecordReader.Read(name)
        : Store().Find(name) ?? throw new BadInputException(
            $"'{name}' is neither a stored run nor a file. `{CommandText.Of("report", "--list")}` shows the runs.");

    private static IEnumerable<RunRecord> NewestFirst(string task) =>
        Store().NewestFirst(Screens.Warn).Where(run => run.Task.Name == task);

    private static RunStore Store() => new(JudgeHome.FromEnvironment().Runs);

    private static string NoRuns(string task) =>
        $"no runs of {task} are stored yet. `{CommandText.Of("run", "FILE")}` makes one.";
}
