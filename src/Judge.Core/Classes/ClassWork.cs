using System.Collections.Concurrent;
using System.Collections.Frozen;
using Judge.Core.Classes.Exports;
using Judge.Core.Classes.Handins;
using Judge.Core.Classes.Rosters;
using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Runs;
using Judge.Core.Text;

namespace Judge.Core.Classes;

/// <summary>A class that has been read: each student, with what they handed in.</summary>
internal sealed class ClassWork
{
    private readonly ExportSummary summary;
    private readonly Roster? roster;
    private readonly List<Seat> seats;
    private readonly bool mayHoldGroups;
    private readonly OrderedDictionary<Handin, (Work Work, string Name)> works =
        new(ReferenceEqualityComparer.Instance);
    private readonly ConcurrentDictionary<Work, (Trial Best, string Note)> graded =
        new(ReferenceEqualityComparer.Instance);

    /// <param name="path">The export.</param>
    /// <param name="roster">Who is in the class, if that is known.</param>
    /// <param name="languages">Tell each file's language.</param>
    /// <param name="ownFiles">The full paths that the call reads or writes itself.</param>
    /// <param name="listener">Hears how far the reading is, and what is odd.</param>
    /// <param name="cancellation">Stops it between two students.</param>
    public ClassWork(
        string path, Roster? roster, LanguageChoice languages, IReadOnlySet<string> ownFiles, IListener listener,
        CancellationToken cancellation)
    {
        var index = new NameIndex(roster?.Students ?? []);
        using var reader = new ExportReader(languages, ownFiles, listener)
        {
            IsStudent = name => index.Find(name, FrozenSet<string>.Empty).Count > 0,
        };
        var export = reader.Read(path);
        (summary, this.roster) = (new(DisplayPath.WithSlashes(path), export.Layout), roster);
        seats = Seating.Of(export, roster);
        HasMoodleIds = export.Platform == Platform.Moodle || roster?.Platform == Platform.Moodle;
        mayHoldGroups = export.IsGuessed && roster is null;
        var names = new HashSet<string>();
        var handins = seats.Select(seat => seat.Handin).OfType<Handin>().Distinct().ToList();
        foreach (var (done, handin) in handins.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            listener.Progress("Reading the export", done, handins.Count);
            var name = Enumerable.Range(1, int.MaxValue).Select(copy => handin.Label + (copy > 1 ? $" #{copy}" : ""))
                .First(names.Add);
            works[handin] = (Work.Read(handin, languages, listener.Warn), name);
        }
    }

    /// <summary>Whether the students' ids are Moodle's participant numbers.</summary>
    public bool HasMoodleIds { get; }

    public IEnumerable<Language> Languages => works.Values.SelectMany(each => each.Work.Languages.Values).Distinct();

    public Batch ToBatch(Assignment assignment, IListener listener)
    {
        var entries = works.Values.Where(each => each.Work.HasSource).ToList();
        return new("Grading students", entries.Count, async (judge, index, jobs, cancellation) =>
        {
            var (work, name) = entries[index];
            var grading = await new WorkJudge(judge, name, jobs).JudgeAsync(work, assignment, cancellation);
            graded[work] = (grading.Best, WorkNote.Of(work, grading, assignment));
            if (mayHoldGroups && grading.Attempts.Count(attempt => attempt.IsLikely) is > 1 and var count)
            {
                listener.Warn(
                    $"{PlainText.OneLine(name)} was taken for one student with {count} attempts. If that is several "
                    + "students' work, give --roster, or grade it by itself.");
            }

            return grading.Best.Result;
        })
        {
            Complete = run => run with { Export = summary, Students = seats.ConvertAll(seat => RowOf(seat, run)) },
        };
    }

    /// <summary>The roster's file with a run's grades in it; null if there is no place for them, or no score.</summary>
    public byte[]? FillGradebook(RunRecord run, Action<string> warn)
    {
        if (roster?.Gradebook is not { } gradebook || run.Input is not null)
        {
            return null;
        }

        var rows = seats.Zip(run.Students!).ToLookup(each => each.First.Enrolment is not null);
        foreach (var (seat, student) in rows[false])
        {
            warn($"{roster.Path} gets no grade for {student.Label}. {seat.Remark}");
        }

        if (run.Results.Any(result => result.Score > result.MaxScore))
        {
            warn($"{roster.Path} gets no grades, as the task has no maximum score to scale them by.");
            return null;
        }

        if (run.SkippedSubtasks.Count > 0)
        {
            warn(
                $"the grades leave out {Quantity.Subtasks(run.SkippedSubtasks)}: "
                + $"{Points.Show(run.MaxScore)} points earn all.");
        }

        return gradebook.Fill(rows[true].Select(each => (each.First.Enrolment!.Row, each.Second)), run.MaxScore, warn);
    }

    private Student RowOf(Seat seat, RunRecord run)
    {
        var (handin, enrolment) = seat;
        var student = new Student
        {
            Name = enrolment is not null && enrolment.Name != enrolment.Id
                ? enrolment.Name
                : handin?.Name ?? enrolment!.Name,
            Id = roster?.Platform is Platform.Moodle or Platform.Canvas && enrolment is not null
                ? enrolment.Id
                : handin?.Id ?? enrolment?.Id,
            Status = StudentStatus.Missing,
            Late = handin is not null && (handin.IsLate || enrolment?.IsLate == true),
            Files = [],
            Note = seats[^1].Enrolment is null ? "No work was found under this name." : "Nothing was handed in.",
        };
        if (handin is null)
        {
            return student;
        }

        var (work, name) = works[handin];
        student = student with { Files = [.. work.Sources.Select(file => file.Path), .. work.OtherFiles] };
        student = !work.HasSource
                ? student with { Status = StudentStatus.Unreadable, Note = WorkNote.OfUnreadable(work) }
            : !graded.TryGetValue(work, out var done)
                ? student with { Status = StudentStatus.Waiting, Note = "Not judged yet.", Solution = name }
            : student.JudgedAs(done.Best.Result, run) with
            {
                Files = [.. done.Best.Files.Select(file => file.Path)],
                Note = done.Note,
            };
        return seat.Remark is null ? student : student with { Note = $"{student.Note} {seat.Remark}" };
    }
}
