using Judge.Core.Classes.Exports;
using Judge.Core.Text;

namespace Judge.Core.Classes.Rosters;

/// <summary>Matches hand-ins to a roster: by id, by team, then by name. What fits several goes to none.</summary>
internal sealed class Seating
{
    private readonly Roster roster;
    private readonly List<Handin> waiting;
    private readonly Dictionary<Enrolment, Seat> taken = new(ReferenceEqualityComparer.Instance);
    private readonly List<Seat> doubtful = [];

    // Their work is among the doubtful, so they are not missing.
    private readonly HashSet<Enrolment> stoodInFor = new(ReferenceEqualityComparer.Instance);

    private Seating(Export export, Roster roster) => (waiting, this.roster) = ([.. export.Handins], roster);

    /// <summary>A seat for each student: in the roster's order, and then those that it lacks.</summary>
    public static List<Seat> Of(Export export, Roster? roster)
    {
        if (roster is null)
        {
            return
            [
                .. export.Handins
                    .OrderBy(handin => string.Join(' ', Accents.Words(handin.Name)), StringComparer.Ordinal)
                    .Select(handin => new Seat(handin, null)),
            ];
        }

        var seating = new Seating(export, roster);
        seating.Match(sharesIds: export.Platform != Platform.None && export.Platform == roster.Platform);
        if (seating.waiting.Count == export.Handins.Count)
        {
            var (work, student) = (export.Handins[0], roster.Students[0]);
            throw new BadInputException(
                $"{roster.Path}: none of its students is in the export. It has {student.Name}"
                + $"{(student.Id is null ? "" : $" ({student.Id})")}, and the export has {work.Label}. "
                + "Is it the roster of this class and assignment?");
        }

        return seating.List();
    }

    private List<Seat> List() =>
    [
        .. roster.Students.Where(student => taken.ContainsKey(student) || !stoodInFor.Contains(student))
            .Select(student => taken.GetValueOrDefault(student) ?? new Seat(null, student)),
        .. doubtful,
        .. waiting.Select(handin => new Seat(handin, null) { Remark = "It fits nobody on the roster." }),
    ];

    private void Match(bool sharesIds)
    {
        MatchIds((handin, student) => NameIndex.Rotations(student).Contains(Accents.Key(handin.Name)));
        MatchTeams();
        MatchIds((_, student) => sharesIds || student.Name == student.Id);

        // Where the ids are one system's, another id is another person, whatever their name.
        var index = new NameIndex(roster.Students);
        var common = index.CommonWords([.. waiting.Select(handin => handin.Name)]);
        var fits = waiting.Where(handin => !sharesIds || handin.Id is null)
            .Select(handin => (Handin: handin, Students: index.Find(handin.Name, common)
                .FindAll(student => handin.Id is null || !taken.ContainsKey(student))))
            .Where(fit => fit.Students.Count > 0)
            .ToList();
        foreach (var (handin, students) in fits)
        {
            if (students is [var only] && (handin.Id is null
                || fits.Count(fit => fit.Handin.Id is not null && fit.Students.Contains(only)) == 1))
            {
                Take(handin, only);
            }
            else
            {
                Doubt(handin, students);
            }
        }
    }

    private void MatchIds(Func<Handin, Enrolment, bool> confirms)
    {
        var owners = roster.Students.Where(student => student.Id is not null).ToLookup(student => student.Id);
        foreach (var handin in waiting.ToList())
        {
            if (owners[handin.Id].Where(student => confirms(handin, student)).ToList() is [var only]
                && !taken.ContainsKey(only))
            {
                Take(handin, only);
            }
        }
    }

    private void MatchTeams()
    {
        var teams = roster.Students.Where(student => student.Team is not null && !taken.ContainsKey(student))
            .ToLookup(student => Accents.Key(student.Team!));
        foreach (var same in waiting.GroupBy(handin => Accents.Key(handin.Name)).ToList())
        {
            foreach (var member in same.Count() == 1 ? teams[same.Key] : [])
            {
                Take(same.First(), member, $"The work of {member.Team}.");
            }
        }
    }

    private void Take(Handin handin, Enrolment student, string? remark = null)
    {
        waiting.Remove(handin);
        taken[student] = taken.GetValueOrDefault(student) is { Handin: { } earlier } seat
            ? seat with { Handin = earlier.With(handin) }
            : new(handin, student) { Remark = remark };
    }

    private void Doubt(Handin handin, List<Enrolment> students)
    {
        waiting.Remove(handin);
        doubtful.Add(new(handin, null)
        {
            Remark = students.Count > 1
                ? $"It fits {students.Count} students on the roster, so it was matched to none."
                : "Another's work fits the same student on the roster, so it was matched to none.",
        });
        if (students.DistinctBy(student => student.Name).Count() == 1
            && students.Find(student => !taken.ContainsKey(student) && !stoodInFor.Contains(student)) is { } namesake)
        {
            stoodInFor.Add(namesake);
        }
    }
}
