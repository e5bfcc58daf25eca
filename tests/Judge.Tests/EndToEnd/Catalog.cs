using Judge.Core.Files;
using Judge.Core.Languages;

namespace Judge.Tests.EndToEnd;

/// <summary>The languages, for tests that only read files. Nothing is started through it.</summary>
internal static class Catalog
{
    private static readonly JudgeHome Home = JudgeHome.At(JudgeCli.SharedHome);

    public static Cache Cache { get; } = new(Home.Cache, Cache.UsualMaxBytes);

    public static LanguageCatalog Languages { get; } = new(Home, Cache, new("not wanted"), TimeSpan.Zero);

    public static SolutionFinder Finder { get; } = new(new(Languages));
}
