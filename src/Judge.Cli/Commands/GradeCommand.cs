using System.CommandLine;
using Judge.Cli.Reports;
using Judge.Core;
using Judge.Core.Classes;
using Judge.Core.Classes.Rosters;
using Judge.Core.Files;

namespace Judge.Cli.Commands;

internal sealed class GradeCommand
{
    private readonly Argument<string> export = new("EXPORT")
    {
        Description = "The class's zip or folder: Moodle's, Canvas's, GitHub Classroom's, "
            + "or a folder or a file per student.",
    };

    private readonly Option<string> roster = new("--roster")
    {
        Description = "The class list, as CSV. Moodle's grading worksheet and Canvas's gradebook are written again "
            + "with the grades, as NAME-graded.csv.",
        HelpName = "FILE",
    };

    private readonly Option<string> column = new("--column")
    {
        Description = "The assignment, if Canvas's gradebook has several: its title, or a part of it.",
        HelpName = "TITLE",
    };

    private readonly Option<string> feedback = new("--feedback")
    {
        Description = "Write a page for each student into this folder, or into a zip if it ends in .zip.",
        HelpName = "DIR",
    };

    private readonly RunOptions options;

    private GradeCommand(Command command)
    {
        command.Arguments.Add(export);

        // A student's files are a project in any case.
        var project = new Option<bool>("--project") { Hidden = true };
        Array.ForEach<Option>([roster, column, feedback, project], command.Options.Add);
        options = new(command);
    }

    public static Command Create()
    {
        var command = new Command("grade", "Judge a class, a row per student.");
        command.SetAction(new GradeCommand(command).RunAsync);
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var (path, rosterPath) = (parsed.GetValue(export)!, parsed.GetValue(roster));
        if (rosterPath is null && parsed.GetValue(column) is not null)
        {
            throw new BadInputException("--column needs Canvas's gradebook as --roster.");
        }

        await using var session = options.OpenSession(parsed);
        var (status, choice) = (session.Status, options.Language.ReadChoice(parsed, session.Languages));
        status.SpeaksToLogs = true;
        string?[] inputs = [path, rosterPath, options.Input(parsed)];
        var target = new ClassTarget(
            options.Report.Read(parsed, session.Languages, inputs), rosterPath, parsed.GetValue(feedback), inputs,
            session.Languages);
        HashSet<string> own =
            [.. target.Paths.Concat(inputs).OfType<string>().Where(each => each != "").Select(FullPath)];
        ClassWork? work = null;
        await using var series = options.OpenSeries(parsed, session, () => work!.Languages);
        if (!options.Watches(parsed))
        {
            return await GradeAsync();
        }

        await new Watcher(WatchedFiles, status).RunAsync(GradeAsync, cancellation);
        return ExitCode.Interrupted;

        static string FullPath(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

        IReadOnlyList<string> WatchedFiles() =>
        [
            .. Directory.Exists(path) ? SourceFolder.List(path).Select(found => found.Path).Where(IsWork) : [path],
            .. new[] { rosterPath }.OfType<string>(),
            .. series.OtherFiles,
        ];

        bool IsWork(string file) => !target.Paths.Select(FullPath)
            .Any(written => FullPath(file) == written || DisplayPath.IsBelow(written, FullPath(file)));

        async Task<int> GradeAsync()
        {
            var students = rosterPath is null ? null : Roster.Read(rosterPath, parsed.GetValue(column), status.Warn);
            target.CheckRoomFor(students);
            work = new ClassWork(path, students, choice, own, status, cancellation);
            var maker = await series.CurrentAsync(cancellation);
            var assignment = Assignment.Of(maker.LoadedTask);
            var record = await maker.JudgeAsync(work.ToBatch(assignment, status), cancellation);
            status.Clear();
            target.Write(record, work);
            return RunEnding.Of(record);
        }
    }
}
