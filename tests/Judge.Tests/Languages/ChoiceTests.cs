using Judge.Core;
using Judge.Core.Languages;
using Judge.Core.Tasks;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Languages;

/// <summary>Which files are a solution, which language it has, and how much time that gets.</summary>
public sealed class ChoiceTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a.CPP b.py c.cs d.pas", "", "cpp23 python3 csharp pascal")]
    [InlineData("a.cpp b.py c.cs", "cpp17 pypy3", "cpp17 pypy3 csharp")]
    [InlineData("a.c b.txt c.cs", "cpp", "c cpp23 csharp")]
    [InlineData("a.c", "cpp14", "cpp14")]
    [InlineData("a.txt", "Python", "python3")]
    public void A_choice_holds_for_its_own_files_and_for_a_lone_one(string files, string chosen, string languages) =>
        Finder(chosen).FindEach(Write(files)).Select(found => found.Read().Language.Id).ShouldBe(languages.Split(' '));

    [Theory]
    [InlineData("p/a.cpp p/lib/b.h p/notes.txt p/.git/c.cpp", "", "a.cpp lib/b.h")]
    [InlineData("p/src/A.cs p/src/A.csproj p/src/obj/B.cs p/src/x.h", "", "A.cs")]
    [InlineData("p/pom.xml p/src/main/A.java p/src/test/ATest.java p/target/B.java", "", "A.java")]
    [InlineData("p/a.c p/CMakeLists.txt p/debug/CMakeCache.txt p/debug/id.c p/__MACOSX/a.c", "", "a.c")]
    [InlineData("p/a.py p/b.py p/Grader.java", "pypy3", "a.py b.py")]
    public void A_folder_is_one_solution_of_its_sources_and_their_headers(string files, string chosen, string names)
    {
        Write(files);

        Finder(chosen).FindProjects([folder["p/"]]).ShouldHaveSingleItem().Read().Files.Select(file => file.Name)
            .ShouldBe(names.Split(' '));
    }

    [Fact]
    public void Named_files_are_one_solution_and_each_folder_another()
    {
        Write("p/a.cs q/a.cs");

        var found = Finder("").FindProjects([.. Write("x/a.cs y/a.cs"), folder["p"], folder["q"]]);

        found.Select(solution => string.Join(' ', solution.Read().Files.Select(file => file.Name)))
            .ShouldBe(["x/a.cs y/a.cs", "a.cs", "a.cs"]);
    }

    [Fact]
    public void A_zip_is_one_solution_when_that_is_asked_for()
    {
        var zip = folder.Write("hw.zip", Classes.Zips.Of(("hw/a.cs", "a"), ("hw/x/b.cs", "b"), ("hw/notes.pdf", "")));
        List<string> passedOver = [];

        Finder("").FindProjects([zip], passedOver.Add).ShouldHaveSingleItem().Read().Files
            .Select(file => (file.Name, file.Text)).ShouldBe([("a.cs", "a"), ("x/b.cs", "b")]);
        passedOver.ShouldBe([zip + "/hw/notes.pdf"]);
        Should.Throw<BadInputException>(() => Finder("").FindEach([zip])[0].Read()).Message.ShouldContain("--project");
    }

    [Fact]
    public void A_solution_of_too_many_files_is_refused()
    {
        Write(string.Join(' ', Enumerable.Range(0, 501).Select(number => $"{number}.cs")));

        Should.Throw<BadInputException>(() => Finder("").FindProjects([folder.Root])[0].Read())
            .Message.ShouldContain("up to 500 files");
    }

    [Theory]
    [InlineData("csharp", null, 2000)]
    [InlineData("python3", null, 10_000)]
    [InlineData("pypy3", null, 5000)]
    [InlineData("pypy3", 300L, 300)]
    public void A_version_has_its_own_time_or_its_familys_unless_the_call_gives_one(string id, long? given, long timeMs)
    {
        var limits =
            new TaskLimits(new(2000, 1), new Dictionary<string, long> { ["python"] = 10_000, ["pypy3"] = 5000 });

        limits.With(given, memoryKb: 7).For(Catalog.Languages.Choose(id)).ShouldBe(new(timeMs, 7));
    }

    private static SolutionFinder Finder(string chosen) =>
        new(new(Catalog.Languages, Array.ConvertAll(Sdk.Attempt.Tokens(chosen), Catalog.Languages.Choose)));

    private string[] Write(string files) => Array.ConvertAll(files.Split(' '), file => folder.Write(file, "text"));
}
