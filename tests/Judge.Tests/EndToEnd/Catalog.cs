using Judge.Core.Files;
using Judge.Core.Languages;

namespace Judge.Tests.EndToEnd;

/// <summary>The languages, for tests that only read files. Nothing is started through it.</summary>
internal static class Catalog
{
    public static LanguageCatalog Languages { get; } = Open(JudgeHome.At(JudgeCli.SharedHome));

    private static LanguageCatalog Open(JudgeHome home) =>
        new(home, new(home.Cache, Cache.UsualMaxBytes), new("not wanted"), TimeSpan.Zero);

    public static SolutionFinder Finder { get; } = new(new(Languages));
}
