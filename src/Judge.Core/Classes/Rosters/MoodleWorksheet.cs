using System.Text.RegularExpressions;
using Judge.Core.Classes.Exports;

namespace Judge.Core.Classes.Rosters;

/// <summary>
/// Moodle's offline grading worksheet. Its headings are in the teacher's language, but their order is fixed: first
/// "Participant N" and the name, the grade just before its maximum, and the comments last.
/// </summary>
internal static partial class MoodleWorksheet
{
    /// <summary>Returns null if the sheet is none.</summary>
    public static Roster? Read(string path, Sheet sheet, Action<string> warn)
    {
        var headings = new Headings(sheet, "Identifier", "Grade");
        var rows = headings.Rows;
        var identifier = Math.Max(headings.Find("Identifier"), 0);
        var numbered = rows.FindAll(row => Participant().IsMatch(sheet[row, identifier]));
        var isEnglish = headings.Find("Identifier") >= 0 && headings.Find("Grade") >= 0;
        var maximum = isEnglish ? headings.Find("Maximum Grade") : FindMaximum(sheet, headings);
        if (!isEnglish && (maximum < 0 || numbered.Count < rows.Count
            || rows.DistinctBy(row => Participant().Match(sheet[row, identifier]).Groups["word"].Value).Count() != 1))
        {
            return null;
        }

        foreach (var odd in rows.Except(numbered))
        {
            warn($"{path}, row {odd + 1} was passed over: `{sheet[odd, identifier]}` is not like `Participant 12`.");
        }

        rows = numbered;

        // Where marking is blind, there are no names.
        var name = isEnglish ? headings.Find("Full name") : maximum > 3 ? 1 : -1;
        var students = rows.ConvertAll(row => new Enrolment(
            row,
            sheet[row, name] is { Length: > 0 } full ? full : sheet[row, identifier],
            Participant().Match(sheet[row, identifier]).Groups["id"].Value,
            [.. sheet.Row(row).Take(isEnglish ? Math.Max(headings.Find("Status"), 3) : 3)])
        {
            Team = sheet[row, headings.Find("Group")] is { Length: > 0 } team ? team : null,
            IsLate = Late().IsMatch(sheet[row, headings.Find("Status")]),
        });
        if (maximum < 0)
        {
            warn($"{path}: no grades are filled in, as it has no Maximum Grade. Grade by points, not by a scale.");
            return new(path, Platform.Moodle, students, null);
        }

        var (last, changeable) = (headings.Titles.Length - 1, headings.Find("Grade can be changed"));
        var grade = isEnglish ? headings.Find("Grade") : maximum - 1;
        return new(path, Platform.Moodle, students, new(path, sheet, grade, rows.ToDictionary(row => row, Maximum))
        {
            // The column before the comments has a date or a dash in every row.
            CommentColumn = isEnglish ? headings.Find("Feedback comments")
                : last > maximum + 3 && rows.Exists(row => sheet[row, last] == "") ? last
                : -1,
            IsLocked = row => sheet[row, changeable].Equals("No", StringComparison.OrdinalIgnoreCase),
        });

        string Maximum(int row) => Gradebook.ParseNumber(sheet[row, maximum]) > 0
            ? sheet[row, maximum]
            : throw new BadInputException(
                $"{path}, row {row + 1}: the maximum grade must be a number above 0, but is `{sheet[row, maximum]}`.");
    }

    /// <summary>The last column that has one number in all rows, and room for the columns that follow it.</summary>
    private static int FindMaximum(Sheet sheet, Headings headings) =>
        headings.Rows.Count == 0 ? -1 : Enumerable.Range(3, Math.Max(headings.Titles.Length - 6, 0)).LastOrDefault(
            column => Gradebook.ParseNumber(sheet[headings.Rows[0], column]) > 0
                && headings.Rows.DistinctBy(row => sheet[row, column]).Count() == 1,
            -1);

    [GeneratedRegex(@"\A(?<word>[^0-9]+)(?<id>[0-9]+)\z")]
    private static partial Regex Participant();

    // "Submitted for grading - 2 days 1 hour late"
    [GeneratedRegex(@"\blate\b")]
    private static partial Regex Late();
}
