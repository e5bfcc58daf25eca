namespace Judge.Core.Languages;

/// <summary>Tells a file's language from its name, and from what the user has asked for.</summary>
/// <param name="Catalog">All languages.</param>
/// <param name="Chosen">Those that the user has asked for. Each replaces the default of its own extensions.</param>
internal sealed record LanguageChoice(LanguageCatalog Catalog, params IReadOnlyList<Language> Chosen)
{
    /// <summary>The user's one choice, if there is just one.</summary>
    public Language? Only => Chosen is [var only] ? only : null;

    /// <summary>Null if the extension is no source's.</summary>
    public Language? ByExtension(string path) =>
        Chosen.FirstOrDefault(language => Language.HasExtension(path, language.Extensions)) ?? Catalog.Of(path);

    /// <summary>For a file that the user has named, which may have any extension.</summary>
    public Language? OfNamed(string path) => ByExtension(path) ?? (Catalog.IsSourceOrHeader(path) ? null : Only);
}
