using Judge.Core.Text;

namespace Judge.Core.Classes.Rosters;

/// <summary>The headings of a sheet, whatever their case, spaces and accents.</summary>
internal sealed class Headings
{
    private const int MaxTitleRows = 10;

    private readonly string[] keys;

    /// <summary>Takes the row with the most of the known names, as a title may stand above it, or the first.</summary>
    public Headings(Sheet sheet, params string[] known)
    {
        var wanted = known.Select(Accents.Key).ToHashSet();
        var row = sheet.FilledRows.Take(MaxTitleRows)
            .MaxBy(each => sheet.Row(each).Count(cell => wanted.Contains(Accents.Key(cell))));
        Titles = sheet.Row(row);
        keys = Array.ConvertAll(Titles, Accents.Key);
        Rows = [.. sheet.FilledRows.Where(each => each > row)];
    }

    public string[] Titles { get; }

    /// <summary>The filled rows below them.</summary>
    public List<int> Rows { get; }

    /// <summary>The column of the first of these names that it has; -1 if it has none.</summary>
    public int Find(params string[] names) =>
        names.Select(name => Array.IndexOf(keys, Accents.Key(name))).FirstOrDefault(column => column >= 0, -1);
}
