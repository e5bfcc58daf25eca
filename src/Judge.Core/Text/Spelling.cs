namespace Judge.Core.Text;

/// <summary>Tells a misspelled name from a different one.</summary>
internal static class Spelling
{
    /// <summary>Whether two names differ only in case, underscores and a few slips.</summary>
    public static bool IsClose(string found, string wanted)
    {
        var (a, b) = (Fold(found), Fold(wanted));
        var allowed = Math.Clamp(b.Length / 3, 1, 4);
        return Math.Abs(a.Length - b.Length) <= allowed && EditDistance(a, b) <= allowed;
    }

    /// <summary>Whether a name is the wanted one, or that in camelCase or PascalCase.</summary>
    public static bool IsStyleOf(string found, string wanted) =>
        found == wanted || (found.Length > 0 && char.ToUpperInvariant(found[0]) + found[1..] == PascalCase(wanted));

    public static string PascalCase(string name) => string.Concat(
        name.Split('_', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => char.ToUpperInvariant(word[0]) + word[1..]));

    private static string Fold(string name) => name.Replace("_", "", StringComparison.Ordinal).ToUpperInvariant();

    private static int EditDistance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        foreach (var character in a)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                var replacing = diagonal + (character == b[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(Math.Min(row[j], row[j - 1]) + 1, replacing);
            }
        }

        return row[^1];
    }
}
