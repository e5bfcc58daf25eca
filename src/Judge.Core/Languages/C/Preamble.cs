using System.Text.RegularExpressions;

namespace Judge.Core.Languages.C;

/// <summary>
/// The includes that a C++ source opens with, up to bits/stdc++.h. A source has a preamble only if nothing but comments
/// comes before or between them, so that a header made of the same lines means just what they mean.
/// </summary>
/// <param name="Includes">Each header's name, with its brackets or quotes.</param>
/// <param name="Rest">The source without them. All else keeps its line and column.</param>
internal sealed partial record Preamble(IReadOnlyList<string> Includes, string Rest)
{
    public const string Everything = "bits/stdc++.h";

    public string Text => string.Concat(Includes.Select(name => $"#include {name}\n"));

    public static Preamble? Of(string source)
    {
        var (includes, rest, position) = (new List<string>(), source.ToCharArray(), 0);
        while (Piece().Match(source, position) is { Success: true } piece)
        {
            position += piece.Length;
            if (piece.Groups["name"] is { Success: true, Value: var name })
            {
                includes.Add(name);
                rest.AsSpan(piece.Index, piece.Length).Fill(' ');
                if (name[1..^1] == Everything)
                {
                    return new(includes, new(rest));
                }
            }
        }

        return null;
    }

    // A backslash may join lines, and a carriage return may end one, so neither is taken anywhere.
    [GeneratedRegex(
        """\G(?:[ \t\n]+|//[^\\\r\n]*\n|/\*[^\\\r]*?\*/|#[ \t]*include[ \t]*"""
        + """(?<name><(?:\w+/)*[\w+.]+>|"(?:\w+/)*[\w+.]+")(?=[ \t]*(?:\n|//)))""")]
    private static partial Regex Piece();
}
