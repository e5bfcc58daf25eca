using Judge.Core.Classes.Exports;
using Judge.Core.Text;

namespace Judge.Core.Classes.Rosters;

/// <summary>
/// Matches hand-ins to a roster, by the surest signs first. Where a sign fits several people it never guesses.
/// </summary>
internal sealed class Seating
{
    private readonly List<Handin> handins;
    private readonly List<Enrolment> open;
    private readonly List<Seat> seats = [];

    private Seating(Export export, Roster roster) => (handins, open) = ([.. export.Handins], [.. roster.Students]);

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
        seating.MatchAll(sharesIds: export.Platform != Platform.None && export.Platform == roster.Platform);
        if (seating.seats.Count == 0)
        {
            var (work, student) = (export.Handins[0], roster.Students[0]);
            throw new BadInputException(
                $"{roster.Path}: none of its students is in the export. It has {student.Name}"
                + $"{(student.Id is null ? "" : $" ({student.Id})")}, and the export has {work.Label}. "
                + "Is it the roster of this class and assignment?");
        }

        List<Seat> seats =
        [
            .. seating.seats,
            .. seating.open.Select(student => new Seat(null, student)),
            .. seating.handins.Select(handin => new Seat(handin, null) { Remark = "Not on the roster." }),
        ];
        return [.. seats.OrderBy(seat => seat.Enrolment?.Row ?? int.MaxValue)];
    }

    private static string Key(string text) => Headings.Key(text);

    /// <summary>Their name in each order that systems write it in: Ann Lee, Lee Ann, leeann.</summary>
    private static IEnumerable<string> NameKeys(Enrolment student) => Accents.Words(student.Name) is var words
        ? words.Select((_, start) => string.Concat([.. words[start..], .. words[..start]]))
        : [];

    private static IEnumerable<string> AliasKeys(Enrolment student) =>
        student.Aliases.SelectMany(alias => new[] { alias, alias.Split('@')[0] }).Select(Key);

    /// <summary>Each run of words in a name such as hw3_ann_lee_final.</summary>
    private static IEnumerable<string> PartKeys(Handin handin) => Accents.Words(handin.Name) is var words
        ? Enumerable.Range(0, words.Length).SelectMany(
            start => Enumerable.Range(start + 1, Math.Min(words.Length - start, 6)),
            (start, end) => string.Concat(words[start..end])).Where(key => key.Length >= 3)
        : [];

    private void MatchAll(bool sharesIds)
    {
        Match(handin => [$"{handin.Id} {Key(handin.Name)}"], student => student.Id is null
            ? []
            : NameKeys(student).Select(name => $"{student.Id} {name}"));
        SeatTeams();
        if (sharesIds)
        {
            Match(handin => [handin.Id ?? ""], student => [student.Id ?? ""]);
        }

        // Where the ids are the same system's, another id is another person, whatever their name.
        Match(handin => IsOpen(handin) ? [Key(handin.Name)] : [], NameKeys);
        Match(handin => IsOpen(handin) ? [Key(handin.Name)] : [], AliasKeys);
        Match(handin => [handin.Id ?? ""], student => student.Name == student.Id ? [student.Id] : []);
        Match(
            handin => handin.Id is null ? PartKeys(handin) : [],
            student => [.. NameKeys(student), .. AliasKeys(student)]);

        bool IsOpen(Handin handin) => !sharesIds || handin.Id is null;
    }

    private void SeatTeams()
    {
        var teams = open.Where(student => student.Team is not null).ToLookup(student => Key(student.Team!));
        foreach (var same in handins.GroupBy(handin => Key(handin.Name)).Where(same => same.Count() == 1).ToList())
        {
            foreach (var member in teams[same.Key])
            {
                Take(new(same.First(), member) { Remark = $"The work of {member.Team}." });
            }
        }
    }

    private void Match(Func<Handin, IEnumerable<string>> signsOf, Func<Enrolment, IEnumerable<string>> keysOf)
    {
        var owners = open.SelectMany(keysOf, (student, key) => (student, key)).Where(each => each.key.Length > 0)
            .ToLookup(each => each.key, each => each.student);
        var fits = handins.Select(handin => (handin, students: signsOf(handin).SelectMany(sign => owners[sign])
            .Distinct().ToList())).Where(fit => fit.students.Count > 0).ToList();
        var claims = fits.SelectMany(fit => fit.students).CountBy(student => student).ToDictionary();
        foreach (var (handin, students) in fits)
        {
            if (students is [var only] && claims[only] == 1)
            {
                Take(new(handin, only));
                continue;
            }

            // It keeps a row of its own. That stands for one of the roster's, who would otherwise seem missing.
            var alike = students.DistinctBy(student => Key(student.Name)).Count() == 1;
            Take(new(handin, null)
            {
                Remark = students.Count > 1
                    ? $"This fits {students.Count} students of the roster, so it was matched to none."
                    : "Other work fits the same student of the roster, so it was matched to none.",
            });
            if (alike && students.Find(open.Contains) is { } standIn)
            {
                open.Remove(standIn);
            }
        }
    }

    private void Take(Seat seat)
    {
        seats.Add(seat);
        handins.Remove(seat.Handin!);
        open.RemoveAll(student => ReferenceEquals(student, seat.Enrolment));
    }
}
