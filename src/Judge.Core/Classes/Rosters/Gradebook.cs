using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Classes.Rosters;

/// <summary>The cells of a roster that take grades and comments.</summary>
/// <param name="path">The roster's file.</param>
/// <param name="sheet">Its cells.</param>
/// <param name="column">The column of the grades.</param>
/// <param name="maxima">The maximum grade of each student's row, as it is written.</param>
internal sealed partial class Gradebook(
    string path, Sheet sheet, int column, IReadOnlyDictionary<int, string> maxima)
{
    private const MidpointRounding HalfUp = MidpointRounding.AwayFromZero;

    // Moodle takes a comment as HTML, which can spell any character in any encoding.
    private readonly HtmlEncoder encoder =
        sheet.TakesAnyCharacter ? HtmlEncoder.Create(UnicodeRanges.All) : HtmlEncoder.Default;

    /// <summary>-1 if there is none.</summary>
    public int CommentColumn { get; init; } = -1;

    /// <summary>Whether a row's grade must stay as it is.</summary>
    public required Func<int, bool> IsLocked { get; init; }

    /// <summary>Reads a number with a decimal point or a decimal comma, and any separators of thousands.</summary>
    public static decimal? ParseNumber(string text)
    {
        var point = text.LastIndexOfAny(['.', ',']);
        var plain = point < 0 ? text : $"{string.Concat(text[..point].Where(IsNoSeparator))}.{text[(point + 1)..]}";
        return decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && number < 1_000_000_000
                ? number
                : null;

        static bool IsNoSeparator(char character) => character is not ('.' or ',') && !char.IsWhiteSpace(character);
    }

    /// <summary>The roster's bytes with the grades in. A student without a score keeps the old grade.</summary>
    /// <param name="students">Each with their row.</param>
    /// <param name="maxScore">The score that earns the maximum grade.</param>
    /// <param name="warn">Told of each grade that is replaced, or that cannot be.</param>
    public byte[] Fill(IEnumerable<(int Row, Student Student)> students, decimal maxScore, Action<string> warn)
    {
        List<(int, int, string)> changes = [];
        foreach (var (row, student) in students.Where(each => each.Student.Status != StudentStatus.Missing))
        {
            var (old, grade) = (sheet[row, column], student.Score is { } score ? Scale(score, maxima[row]) : null);
            var differs = grade is not null && ParseNumber(grade) != ParseNumber(old);
            if (IsLocked(row))
            {
                if (differs)
                {
                    warn($"{path} takes no grade for {student.Label}, who would get {grade}.");
                }

                continue;
            }

            if (differs)
            {
                changes.Add((row, column, grade!));
                if (old != "")
                {
                    warn($"the grade of {student.Label} changes from {old} to {grade}.");
                }
            }

            // What the teacher has written stays.
            if (CommentColumn >= 0 && student.Status != StudentStatus.Waiting
                && sheet[row, CommentColumn] is var comment
                && (comment == "" || OwnComment().IsMatch(comment)))
            {
                var own = Comment(student);
                changes.Add((row, CommentColumn, comment == "" ? own : OwnComment().Replace(comment, _ => own, 1)));
            }
        }

        return sheet.With(changes);

        string Scale(decimal score, string maximum) =>
            Math.Round(maxScore > 0 ? score * ParseNumber(maximum)!.Value / maxScore : 0, 2, HalfUp)
                .ToString("0.00", CultureInfo.InvariantCulture)
                .Replace('.', maximum.LastOrDefault(character => character is '.' or ',', '.'));

        string Earned(decimal score) => $"{Points.Write(score)} of {Points.Write(maxScore)} points. ";

        string Comment(Student student) =>
            $"[Judge: {(student.Score is { } score ? Earned(score) : "")}"
            + $"{encoder.Encode(PlainText.OneLine(student.Note).Replace(']', ')'))}]";
    }

    // The bracket also keeps a spreadsheet from taking it for a formula.
    [GeneratedRegex(@"\[Judge: [^\]]*\]")]
    private static partial Regex OwnComment();
}
