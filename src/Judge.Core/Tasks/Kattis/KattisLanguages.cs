using System.Text.RegularExpressions;
using Judge.Core.Languages;

namespace Judge.Core.Tasks.Kattis;

/// <summary>The format's own words for languages, and what it says about some of them.</summary>
internal static partial class KattisLanguages
{
    // The endings that the format has and the judge's languages have not, or have for another language.
    private static readonly Dictionary<string, string> CodesByEnding = new()
    {
        [".C"] = "cpp",
        [".c++"] = "cpp",
        [".py3"] = "python3",
    };

    /// <summary>The format's code for a language. Those that the user has declared go by their own names.</summary>
    public static string CodeOf(Language language) => IsPython(language) ? "python3" : language.Family;

    public static Language? Of(string file, LanguageCatalog languages) =>
        CodesByEnding.TryGetValue(Path.GetExtension(file), out var code) ? languages.Find(code) : languages.Of(file);

    /// <summary>Every judge of the format has these two, and Python.</summary>
    public static bool IsCOrCpp(Language language) => language.Family is "c" or "cpp";

    public static bool IsPython(Language language) => language.Family == "python";

    /// <summary>What Kattis and problemtools run a language with, if that is not the judge's default.</summary>
    public static Language? RunBy(Language language, LanguageCatalog languages) =>
        IsPython(language) ? languages.Find("pypy3") : null;

    public static bool IsPython2(Solution program) =>
        IsPython(program.Language) && program.Files.Any(file => Python2().IsMatch(file.Text));

    [GeneratedRegex(@"\A#!.*python2")]
    private static partial Regex Python2();
}
