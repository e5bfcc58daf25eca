using Judge.Cli.Terminal;
using Judge.Core;
using Judge.Core.Classes;
using Judge.Core.Classes.Exports;
using Judge.Core.Classes.Rosters;
using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Reports;
using Judge.Core.Text;
using Spectre.Console;

namespace Judge.Cli.Reports;

/// <summary>All that <c>grade</c> writes: the report, the filled-in roster and the feedback.</summary>
internal sealed class ClassTarget
{
    private readonly ReportTarget report;
    private readonly LanguageCatalog languages;
    private readonly string? graded;
    private readonly string? feedback;
    private readonly OutputFile? feedbackZip;

    /// <param name="report">The report. As CSV, it is the filled-in roster, where there is one.</param>
    /// <param name="roster">The roster's path.</param>
    /// <param name="feedback">The folder or the zip for the students' pages.</param>
    /// <param name="inputs">What the call reads, and so must not replace.</param>
    /// <param name="languages">Tell which files are sources.</param>
    public ClassTarget(
        ReportTarget report, string? roster, string? feedback, IEnumerable<string?> inputs, LanguageCatalog languages)
    {
        (this.report, this.feedback, this.languages) = (report, feedback, languages);
        graded = roster is null || report.Format == ReportFormat.Csv
            ? null
            : $"{Path.GetFileNameWithoutExtension(roster)}-graded.csv";
        if (feedback is null)
        {
            return;
        }

        if (feedback == "" || inputs.Any(input => OutputFile.AreSame(input, feedback)))
        {
            throw new BadInputException("--feedback needs a place of its own, such as feedback or feedback.zip.");
        }

        var isZip = Language.HasExtension(feedback, [".zip"]) && !Directory.Exists(feedback);
        var file = OutputFile.Checked(
            isZip ? feedback : Path.Combine(feedback, "feedback.html"), "feedback.zip", languages, "--feedback");
        feedbackZip = isZip ? file : null;
    }

    public IEnumerable<string> Paths => new[] { report.Path, graded, feedback }.OfType<string>();

    /// <summary>Refuses now, and not after the judging, if the grades cannot be written.</summary>
    public void CheckRoomFor(Roster? roster)
    {
        if (roster?.Gradebook is not null && graded is not null)
        {
            GradedFile();
        }
        else if (roster is { Platform: Platform.None } && report.Format != ReportFormat.Csv)
        {
            Tell($"{roster.Path} was read as a plain list. For the grades as a table, give --output grades.csv.");
        }
    }

    public void Write(RunRecord run, ClassWork work)
    {
        // Half a class's grades must not be taken for the whole.
        var grades = run.Interrupted ? null : work.FillGradebook(run, Screens.Warn);
        if (grades is not null && report.Format == ReportFormat.Csv)
        {
            report.Write(grades);
        }
        else
        {
            report.Write(run);
        }

        if (grades is not null && graded is not null)
        {
            KeepEarlier(graded, grades);
            GradedFile().Write(stream => stream.Write(grades));
            Tell($"Wrote {graded}, with the grades");
        }

        if (feedback is not null && !run.Interrupted)
        {
            WriteFeedback(new(run, work.HasMoodleIds), feedback);
        }

        if (report.Path is not null || report.Format != ReportFormat.Table)
        {
            Tell(ClassText.Summary(run));
        }

        WarnOfNoGrade(run, StudentStatus.Unreadable, "no source could be read in what was handed in");
        WarnOfNoGrade(run, StudentStatus.Missing, "no work was found");
    }

    private static void WarnOfNoGrade(RunRecord run, StudentStatus status, string cause)
    {
        if (run.Students!.Where(student => student.Status == status).ToList() is [_, ..] students)
        {
            var names = students.ConvertAll(student => PlainText.OneLine(student.Label));
            Screens.Warn($"no grade for {Quantity.List(names, "and")}: {cause}.");
        }
    }

    private static void Tell(string text) => Screens.Error.Write(new Line().Add(PlainText.OneLine(text)));

    /// <summary>The teacher may have written into the file of an earlier call.</summary>
    private static void KeepEarlier(string path, byte[] content) => Writing(path, () =>
    {
        if (new FileInfo(path) is { Exists: true, Length: > 0 } && !File.ReadAllBytes(path).SequenceEqual(content))
        {
            var backup = Enumerable.Range(1, int.MaxValue).Select(number => $"{path}.~{number}~")
                .First(name => !Path.Exists(name));
            File.Copy(path, backup);
            Tell($"Kept the earlier {path} as {backup}");
        }
    });

    private static void Writing(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new JudgeFailureException($"{path} could not be written. {error.Message}", error);
        }
    }

    private OutputFile GradedFile() => OutputFile.Checked(graded!, "grades.csv", languages, "the file of grades");

    private void WriteFeedback(FeedbackPages pages, string path)
    {
        if (feedbackZip is not null)
        {
            feedbackZip.Write(pages.WriteZip);
        }
        else
        {
            Writing(path, () => pages.WriteFolder(path));
        }

        Tell($"Wrote {path}, with {Quantity.Count(pages.Count, "page")}");
    }
}
