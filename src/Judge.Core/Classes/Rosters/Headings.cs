using Judge.Core.Text;

namespace Judge.Core.Classes.Rosters;

/// <summary>The first row of a sheet, whatever its case, spaces and accents.</summary>
internal sealed class Headings(Sheet sheet)
{
    private readonly string[] keys = Array.ConvertAll(sheet.Row(sheet.FilledRows.First()), Key);

    public int Count => keys.Length;

    /// <summary>The filled rows below it.</summary>
    public List<int> Rows { get; } = [.. sheet.FilledRows.Skip(1)];

    public static string Key(string text) => string.Concat(Accents.Words(text));

    /// <summary>The column of the first of these names that it has; -1 if it has none.</summary>
    public int Find(params string[] names) =>
        names.Select(name => Array.IndexOf(keys, Key(name))).FirstOrDefault(column => column >= 0, -1);
}
