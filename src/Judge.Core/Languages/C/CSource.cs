using System.Text.RegularExpressions;
using Judge.Core.Files;

namespace Judge.Core.Languages.C;

/// <summary>What can be told of a C or C++ file without compiling it.</summary>
internal sealed partial class CSource(NamedText file)
{
    // Without comments and literals, but with all its lines.
    private readonly string code =
        CommentOrText().Replace(file.Text, match => new string('\n', match.Value.Count('\n')));

    private readonly string text = file.Text;

    public string Name { get; } = file.Name;

    public bool ReadsInput => InputWord().IsMatch(code);

    public bool RedefinesInt => IntMacro().IsMatch(code) && !code.Contains("undef int", StringComparison.Ordinal);

    /// <summary>The names that are followed by a bracket: what it declares, defines or calls.</summary>
    public IEnumerable<(string Name, int Offset)> Functions =>
        Call().Matches(code).Select(call => (call.Groups[1].Value, call.Index));

    /// <summary>The plain names of the files that it includes in quotes.</summary>
    public HashSet<string> Includes { get; } =
        [.. Include().Matches(file.Text).Select(include => Path.GetFileName(include.Groups[1].Value))];

    public bool Defines(string function) =>
        Definition().Matches(code).Any(definition => definition.Groups[1].Value == function);

    public int LineAt(int offset) => code.AsSpan(0, offset).Count('\n') + 1;

    public string HeadingOn(int line) => text.Split('\n')[line - 1].Split('{')[0].Trim();

    // What is left open matches too. Searching on from each such start would take quadratic time.
    [GeneratedRegex("""//.*|/\*(?s:.*?)(?:\*/|\z)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])'""")]
    private static partial Regex CommentOrText();

    [GeneratedRegex(@"\b([A-Za-z_]\w*)\s*\(")]
    private static partial Regex Call();

    [GeneratedRegex(@"\b([A-Za-z_]\w*)\s*\([^;{}()]*\)[^;{}()]{0,80}\{")]
    private static partial Regex Definition();

    [GeneratedRegex("""^[ \t]*#[ \t]*include[ \t]*"([^"\n]+)""", RegexOptions.Multiline)]
    private static partial Regex Include();

    [GeneratedRegex(@"\b(cin|stdin|scanf|getchar|getchar_unlocked|gets|read|mmap)\b")]
    private static partial Regex InputWord();

    [GeneratedRegex(@"^[ \t]*#\s*define\s+int\s", RegexOptions.Multiline)]
    private static partial Regex IntMacro();
}
