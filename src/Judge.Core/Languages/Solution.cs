using Judge.Core.Files;

namespace Judge.Core.Languages;

/// <summary>What a person hands in, under the name that reports give it.</summary>
internal sealed record Solution(string Name, Language Language, IReadOnlyList<SourceFile> Files)
{
    /// <summary>Whether it will not be seen again, so that its program is not worth a place in the cache.</summary>
    public bool IsThrowaway { get; init; }

    public IReadOnlyList<NamedText> NamedFiles => [.. Files.Select(file => new NamedText(file.Name, file.Text))];

    public static Solution OfOneFile(string name, Language language, string text) =>
        new(name, language, [new(Path.GetFileName(name), name, text)]);

    /// <summary>The files for a compiler. A lone one gets a plain name, so that its own cannot matter.</summary>
    public IReadOnlyList<NamedText> FilesToCompile() => Files is [var only]
        ? [new("solution" + Language.Extensions[0], only.Text)]
        : NamedFiles;
}
