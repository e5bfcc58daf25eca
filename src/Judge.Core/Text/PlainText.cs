using System.Buffers;
using System.Text;

namespace Judge.Core.Text;

/// <summary>Makes any text harmless in a terminal and valid in XML, by spelling out what cannot be shown.</summary>
internal static class PlainText
{
    /// <summary>Keeps line breaks and tabs.</summary>
    public static string Safe(string text) => Spell(text.Replace("\r\n", "\n", StringComparison.Ordinal), "\n\t");

    /// <summary>For names and cells, where a line break could pass for a row of the report.</summary>
    public static string OneLine(string text) => Spell(text, "");

    private static string Spell(string text, string kept)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var result = new StringBuilder(text.Length);
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            var whole = Rune.DecodeFromUtf16(rest, out _, out var length) == OperationStatus.Done;
            if (whole && (!IsHidden(rest[0]) || kept.Contains(rest[0])))
            {
                result.Append(rest[..length]);
            }
            else
            {
                result.Append(Spelling(rest[0]));
            }

            rest = rest[length..];
        }

        return result.ToString();
    }

    private static bool IsHidden(char character) =>
        char.IsControl(character)
        || character is '\u061C' or '\u200E' or '\u200F' // direction marks
            or (>= '\u2028' and <= '\u202E') // line separators and direction overrides
            or (>= '\u2066' and <= '\u2069') // direction isolates
            or '\u200B' or '\uFEFF' // spaces of no width
            or '\uFFFE' or '\uFFFF'; // not allowed in XML

    private static string Spelling(char character) => character switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        <= '\u00FF' => $@"\x{(int)character:x2}",
        _ => $@"\u{(int)character:x4}",
    };
}
