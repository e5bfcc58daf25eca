using Judge.Core.Files;
using Judge.Core.Tasks;

namespace Judge.Core.Compiling;

/// <summary>A solution's text, under the name that reports give it.</summary>
internal sealed record Source(string Name, Language Language, string Text)
{
    public const string Extensions = ".cs, .c, .cpp, .cc or .cxx";

    public static Language? LanguageOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".CS" => Language.CSharp,
        ".C" => Language.C,
        ".CPP" or ".CC" or ".CXX" => Language.Cpp,
        _ => null,
    };

    public static Source Read(string path, string? name = null)
    {
        var text = TextFile.ReadText(path);
        return new(
            name ?? DisplayPath.Of(path),
            LanguageOf(path) ?? throw new BadInputException(
                $"{DisplayPath.Of(path)}: a solution's name must end in {Extensions}."),
            text);
    }
}
