using System.Text.RegularExpressions;

namespace Judge.Core.Languages;

/// <summary>
/// Explains an error that comes from a character which a word processor or a web page has put into code.
/// </summary>
internal static partial class Typography
{
    private const int FullWidthOffset = 0xFEE0;
    private const int MaxColumn = 2000;

    /// <summary>Returns the remedy for the first such character in a line's code, and its column; or null.</summary>
    public static (string Message, int Column)? Explain(string line, Language language)
    {
        // They may well stand in a literal or a comment. A literal that does not close may have lost its quote to one.
        line = line[..Math.Min(line.Length, MaxColumn)];
        var code = LiteralOrComment().Replace(line, Blank).Split(language.LineComment)[0];
        return Find(code, language) ?? (code.AsSpan().ContainsAny('"', '\'') ? Find(line, language) : null);
    }

    private static string Blank(Match match) => match.Groups["interpolated"].Success
        ? TextOrHole().Replace(match.Value, part => part.Length > 1 ? part.Value : " ")
        : new(' ', match.Length);

    private static (string Message, int Column)? Find(string code, Language language)
    {
        foreach (var (index, character) in code.Index())
        {
            if (Describe(character, language) is var (name, plain))
            {
                var shown = char.IsWhiteSpace(character) || plain.Length == 0 ? "" : $"{character} ";
                var remedy = plain switch
                {
                    "" => "Delete it, or type the line again.",
                    " " => "Type a plain space in its place.",
                    _ => $"Type {plain} in its place.",
                };
                var what = $"{shown}U+{(int)character:X4} is {name}, probably pasted from a document.";
                return ($"{what} {remedy}", index + 1);
            }
        }

        return null;
    }

    private static (string Name, string Plain)? Describe(char character, Language language) => character switch
    {
        '\u201C' or '\u201D' or '\u201E' or '\u201F' or '\u2033' or '«' or '»' => ("a typographic quote", "\""),
        '\u2018' or '\u2019' or '\u201A' or '\u201B' or '\u2032' or '´' => ("a typographic quote", "'"),
        (>= '\u2010' and <= '\u2015') or '\u2212' => ("a typographic dash", "-"),
        '\u2026' => ("a typographic ellipsis", "..."),
        '×' or '\u2217' => ("a typographic sign", "*"),
        '\u2264' => ("a typographic sign", "<="),
        '\u2265' => ("a typographic sign", ">="),
        '\u2260' => ("a typographic sign", "!="),
        '\u037E' => ("a Greek question mark", ";"),
        >= '\uFF01' and <= '\uFF5E' when !char.IsLetterOrDigit(character) =>
            ("a full-width sign", $"{(char)(character - FullWidthOffset)}"),
        _ when language.TakesAnySpace => null,
        '\u00A0' or '\u202F' => ("a no-break space", " "),
        (>= '\u2000' and <= '\u200A') or '\u3000' => ("a typographic space", " "),
        '\u00AD' or (>= '\u200B' and <= '\u200F') or '\u2060' or '\uFEFF' => ("an invisible character", ""),
        _ => null,
    };

    [GeneratedRegex("""/\*.*?(?:\*/|$)|(?<interpolated>\$|\bf)?(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')""")]
    private static partial Regex LiteralOrComment();

    [GeneratedRegex(@"\{[^{}""']*\}|.")]
    private static partial Regex TextOrHole();
}
