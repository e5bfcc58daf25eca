using Judge.Core.Files;
using Judge.Core.Languages;

namespace Judge.Tests.EndToEnd;

/// <summary>The languages, for tests that only read files. Nothing is started through it.</summary>
internal static class Catalog
{
    public static LanguageCatalog Languages { get; } = new(JudgeHome.At(JudgeCli.SharedHome), new("not wanted"));

    public static SolutionFinder Finder { get; } = new(new(Languages));
}
