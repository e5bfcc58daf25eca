using Judge.Core.Classes.Exports;

namespace Judge.Core.Classes.Rosters;

/// <summary>Any other list of students, such as GitHub Classroom's, with or without headings.</summary>
internal static class PlainList
{
    private static readonly string[] Names = ["full name", "student name", "name", "student"];
    private static readonly string[] FirstNames = ["first name", "given name", "forename"];
    private static readonly string[] LastNames = ["last name", "surname", "family name"];
    private static readonly string[] Ids = ["id", "student id", "id number", "student number", "user id", "number"];

    private static readonly string[] Logins =
        ["identifier", "github username", "username", "login", "user", "github", "email", "email address", "mail"];

    public static Roster Read(string path, Sheet sheet)
    {
        string[] known = [.. Names, .. FirstNames, .. LastNames, .. Ids, .. Logins];
        var headings = new Headings(sheet, known);
        var hasHeadings = headings.Find(known) >= 0 || LooksUnlikeTheRest(sheet, headings);
        var (name, last, id) = (headings.Find(Names), headings.Find(LastNames), headings.Find(Ids));
        var first = headings.Find(FirstNames) is >= 0 and var given ? given : last >= 0 ? name : -1;
        var students = (hasHeadings ? headings.Rows : sheet.FilledRows).Select(row =>
        {
            var cells = Array.FindAll(sheet.Row(row), cell => cell.Length > 0);
            string[] names =
            [
                last >= 0 ? $"{sheet[row, first]} {sheet[row, last]}".Trim() : "",
                sheet[row, name],
                .. Logins.Select(login => sheet[row, headings.Find(login)]),
                string.Join(' ', cells.Where(cell => !IsCode(cell)).Take(2)),
                cells[0],
            ];
            var number = id >= 0 ? sheet[row, id]
                : headings.Find(Logins) >= 0 ? null
                : Array.Find(cells, cell => cell.All(char.IsAsciiDigit));
            return new Enrolment(row, Array.Find(names, each => each.Length > 0)!, number is "" ? null : number, cells);
        });
        return new(path, Platform.None, [.. students], null);
    }

    private static bool IsCode(string cell) => cell.Any(character => char.IsAsciiDigit(character) || character == '@');

    /// <summary>Tells headings in any language: they have no digit or address where all other rows do.</summary>
    private static bool LooksUnlikeTheRest(Sheet sheet, Headings headings) =>
        headings.Rows.Count > 0 && headings.Titles.Length > 1 && !headings.Titles.Any(IsCode)
        && headings.Titles.Index()
            .Any(title => title.Item != "" && headings.Rows.TrueForAll(row => IsCode(sheet[row, title.Index])));
}
