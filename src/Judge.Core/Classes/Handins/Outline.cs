using System.Text.RegularExpressions;
using Judge.Core.Languages;
using Judge.Core.Text;

namespace Judge.Core.Classes.Handins;

/// <summary>
/// A guess at a file's place in a solution, from words that most languages share. It only orders what is tried: the
/// compiler decides.
/// </summary>
internal sealed partial class Outline
{
    private readonly HashSet<string> words;
    private readonly HashSet<string> types;
    private readonly HashSet<string> imports;

    /// <param name="file">The file.</param>
    /// <param name="language">Its language; for a header, one that may include it.</param>
    /// <param name="functions">The names that the task has for its function.</param>
    public Outline(SourceFile file, Language language, IReadOnlyList<string> functions)
    {
        var text = language.LineComment == "//" ? BlockComment().Replace(file.Text, " ") : file.Text;
        var code = string.Join('\n', text.Split('\n').Select(line => line.Split(language.LineComment, 2)[0]));
        var defined = Definition().Matches(code).Select(match => match.Groups[1].Value).ToList();
        words = WordsOf(code);
        types = [.. TypeName().Matches(code).Select(match => match.Groups[1].Value)];
        imports = WordsOf(string.Join('\n', Import().Matches(code).Select(match => match.Value)));
        File = file;
        IsHeader = Language.HasExtension(file.Name, language.HeaderExtensions);
        DefinesFunction = defined.Exists(IsFunction);
        MentionsFunction = words.Any(IsFunction);
        HasMain = defined.Contains("main", StringComparer.OrdinalIgnoreCase);

        bool IsFunction(string word) => functions.Any(function => Spelling.IsStyleOf(word, function));
    }

    public SourceFile File { get; }

    public bool IsHeader { get; }

    public bool DefinesFunction { get; }

    public bool MentionsFunction { get; }

    public bool HasMain { get; }

    public bool IsEmpty => words.Count == 0;

    /// <summary>The path of its folder, with a closing slash unless it is the top one.</summary>
    public string Folder => File.Name[..(File.Name.LastIndexOf('/') + 1)];

    private string Stem => Path.GetFileNameWithoutExtension(File.Name);

    /// <summary>The names by which it reaches another file; none if it does not.</summary>
    public IEnumerable<string> Needs(Outline other) => other == this ? [] :
    [
        .. other.types.Where(type => words.Contains(type) && !types.Contains(type)),
        .. (imports.Contains(other.Stem) && (other.Stem != Stem || other.IsHeader))
            || (IsHeader && !other.IsHeader && other.Stem == Stem)
            ? new[] { Path.GetFileName(other.File.Name) }
            : [],
    ];

    /// <summary>Whether the two look like versions of each other.</summary>
    public bool Rivals(Outline other) => other != this
        && ((DefinesFunction && other.DefinesFunction) || (HasMain && other.HasMain)
            || (types.Overlaps(other.types) && !words.Contains("partial")));

    private static HashSet<string> WordsOf(string code) => [.. Word().Matches(code).Select(match => match.Value)];

    // What is left open matches too. Searching on from each such start would take quadratic time.
    [GeneratedRegex(@"/\*(?s:.*?)(?:\*/|\z)")]
    private static partial Regex BlockComment();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\b(?:class|struct|interface|enum|record)\s+(?:(?:class|struct)\s+)?(\w+)")]
    private static partial Regex TypeName();

    [GeneratedRegex(
        @"^[ \t]*(?:import|from|uses|#[ \t]*include)\b.*", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Import();

    [GeneratedRegex(@"(?<![\w.])(?>(\w+)\s*)\((?>[^;{}()]*)\)\s*(?:\{|=>|->|:|throws\b|const\b|noexcept\b)")]
    private static partial Regex Definition();
}
