using System.Text;
using System.Text.RegularExpressions;

namespace Judge.Core.Tasks.Kattis;

/// <summary>A pattern of submissions.yaml: <c>*</c> within one name, and <c>{a,b}</c>.</summary>
internal static class Glob
{
    /// <summary>Matches the paths that it names, and all below them. Null if its braces do not pair.</summary>
    public static Regex? Parse(string pattern)
    {
        var (text, depth) = (new StringBuilder(), 0);
        foreach (var sign in pattern.TrimEnd('/'))
        {
            depth += sign == '{' ? 1 : sign == '}' ? -1 : 0;
            if (depth < 0)
            {
                return null;
            }

            text.Append(sign switch
            {
                '*' => "[^/]*",
                '{' => "(?:",
                '}' => ")",
                ',' when depth > 0 => "|",
                _ => Regex.Escape($"{sign}"),
            });
        }

        try
        {
            return depth == 0 ? new($@"\A{text}(?:/.*)?\z", RegexOptions.NonBacktracking) : null;
        }
        catch (NotSupportedException)
        {
            // It is too long.
            return null;
        }
    }
}
