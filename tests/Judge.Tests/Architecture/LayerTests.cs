using Judge.Tests.EndToEnd;

namespace Judge.Tests.Architecture;

public sealed class LayerTests
{
    [Fact]
    public void No_part_uses_one_that_it_must_not_know()
    {
        SourceMap.Product.Uses.Count.ShouldBeGreaterThan(5000);
        Layers.Faults(SourceMap.Product).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("Files", "Reports", 1)]
    [InlineData("Reports", "Judging", 1)]
    [InlineData("Judging", "Tasks/JudgeFormat", 1)]
    [InlineData("Judging", "Languages/Java", 1)]
    [InlineData("Languages/Java", "Languages/Python", 1)]
    [InlineData("Unlisted", "Files", 1)]
    [InlineData("Judging", "Languages", 0)]
    public void Even_a_constant_from_the_wrong_part_is_found(string user, string used, int faults)
    {
        var map = new SourceMap(
        [
            new($"Judge.Core/{used}/A.cs", $"namespace {Space(used)}; class A {{ public const int N = 1; }}"),
            new(
                $"Judge.Core/{user}/B.cs",
                $"using static {Space(used)}.A; namespace {Space(user)}; class B {{ int n = N; }}"),
        ]);

        Layers.Faults(map).Count(fault => fault.Contains(": N ", StringComparison.Ordinal)).ShouldBe(faults);

        static string Space(string folder) => "Judge.Core." + folder.Replace('/', '.');
    }

    [Fact]
    public void Outside_its_folder_no_code_names_a_language()
    {
        var names = Catalog.Languages.All.SelectMany(
            language => language.Extensions.Concat([language.Id, language.Family, language.Title]))
            .Where(name => name.Length > 1)
            .ToHashSet();

        // The Kattis format has a table of languages of its own.
        SourceMap.Product.Literals.Where(literal => !Layers.IsOneLanguage(literal.From) && names.Contains(literal.Text))
            .Select(literal => literal.Place)
            .Where(place => !place.StartsWith("Judge.Core/Tasks/Kattis/KattisLanguages.cs", StringComparison.Ordinal))
            .ShouldBeEmpty();
    }
}
