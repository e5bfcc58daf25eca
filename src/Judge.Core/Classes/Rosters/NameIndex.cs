using System.Text.RegularExpressions;
using Judge.Core.Text;

namespace Judge.Core.Classes.Rosters;

/// <summary>
/// Finds whom the name of a file or a folder stands for. All of it must fit, but for words that are no name: Ann Lee
/// is not Ann Lee Smith.
/// </summary>
internal sealed partial class NameIndex
{
    private const int MinIdDigits = 5;

    private readonly ILookup<string, Enrolment> bySpelling;
    private readonly ILookup<string, Enrolment>[] byKey;
    private readonly HashSet<string> nameWords;

    public NameIndex(IReadOnlyList<Enrolment> students)
    {
        bySpelling = Index(student => Aliases(student).Append(student.Name).Select(text => text.ToUpperInvariant()));
        byKey =
        [
            Index(student => [Accents.Key(student.Name)]),
            Index(Rotations),
            Index(student => Aliases(student).Select(Accents.Key)),
        ];
        nameWords = [.. students.SelectMany(student => Accents.Words(student.Name))];

        ILookup<string, Enrolment> Index(Func<Enrolment, IEnumerable<string>> keysOf) => students
            .SelectMany(student => keysOf(student).Distinct(), (student, key) => (student, key))
            .Where(each => each.key.Length > 0)
            .ToLookup(each => each.key, each => each.student);
    }

    /// <summary>Their name in each order that systems write it in: Ann Lee, Lee Ann.</summary>
    public static IEnumerable<string> Rotations(Enrolment student) => Accents.Words(student.Name) is var words
        ? words.Select((_, start) => string.Concat([.. words[start..], .. words[..start]]))
        : [];

    /// <summary>The words that most of some names have and no student's has, such as the assignment's.</summary>
    public HashSet<string> CommonWords(IReadOnlyList<string> names) =>
    [
        .. names.SelectMany(name => Accents.Words(name).Distinct()).CountBy(word => word)
            .Where(word => word.Value > 1 && 2 * word.Value > names.Count && !nameWords.Contains(word.Key))
            .Select(word => word.Key),
    ];

    /// <summary>Those who fit by the surest sign that any has.</summary>
    public List<Enrolment> Find(string name, IReadOnlySet<string> commonWords)
    {
        var words = Accents.Words(name);
        var rest =
            words.Where(word => nameWords.Contains(word) || !(commonWords.Contains(word) || Filler().IsMatch(word)));
        IEnumerable<IEnumerable<Enrolment>> signs =
        [
            bySpelling[name.ToUpperInvariant()],
            .. byKey.Select(index => index[string.Concat(words)]),
            words.Where(word => word.Count(char.IsAsciiDigit) >= MinIdDigits).SelectMany(word => byKey[^1][word]),
            .. byKey.Select(index => index[string.Concat(rest)]),
        ];
        return signs.Select(fitting => fitting.Distinct().ToList()).FirstOrDefault(fitting => fitting.Count > 0, []);
    }

    private static IEnumerable<string> Aliases(Enrolment student) =>
        student.Aliases.SelectMany(alias => new[] { alias, alias.Split('@')[0] });

    [GeneratedRegex(
        @"\A(?:hw|homework|assignment|task|lab|ex|solution|submission|final|fixed|new|old|late|copy|version|v)?"
            + @"[0-9]*\z")]
    private static partial Regex Filler();
}
