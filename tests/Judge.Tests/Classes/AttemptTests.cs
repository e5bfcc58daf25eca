using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Classes;

/// <summary>What students hand in. One call judges them all.</summary>
[Trait(Tier.Name, Tier.Slow)]
public sealed class AttemptTests
{
    // It passes the tests of the small task's subtasks 1 and 3, which are the sample and one with the answer 0.
    private const string Sets = "static class Sets { public static long Of(int n) => n == 4 ? 3 : 0; }";
    private const string Good =
        "class Railroad { public long plan_roller_coaster(int[] s, int[] t) => Sets.Of(s.Length); }";
    private const string Zero = "class Railroad { public long plan_roller_coaster(int[] s, int[] t) => 0; }";
    private const string Whole =
        "class P { static void Main() => Console.WriteLine(Console.ReadLine() == \"4\" ? 3 : 0); }";
    private const string Trial = "Console.WriteLine(new Railroad().plan_roller_coaster([1], [1]));";

    private static readonly string Template = File.ReadAllText(Checkout.PathOf("problem/csharp/Railroad.cs"));
    private static readonly string Grader = File.ReadAllText(Checkout.PathOf("problem/csharp/SampleGrader.cs"));

    private static readonly Dictionary<string, (string Note, (string Path, string Text)[] Files)> Students = new()
    {
        ["two attempts that share a helper"] = (
            "Judged b.cs and Sets.cs, the best of 2 attempts. The other: a.cs (0 points).",
            [("a.cs", Zero), ("b.cs", Good), ("Sets.cs", Sets)]),
        ["two projects"] = (
            "Judged R.cs and Sets.cs in v2, the best of 2 attempts. The other: v1/R.cs (30 points).",
            [("v1/R.cs", Good), ("v1/Sets.cs", Sets.Replace('3', '2')), ("v2/R.cs", Good), ("v2/Sets.cs", Sets)]),
        ["a broken attempt first"] = (
            "Judged b.cs, the best of 2 attempts. The other: a.cs (does not compile).",
            [("a.cs", Zero + "}"), ("b.cs", Good + Sets)]),
        ["unit tests and a broken scrap"] = (
            "Judged R.cs and Sets.cs. Left out: Scrap.cs and Tests.cs.",
            [("R.cs", Good), ("Sets.cs", Sets), ("Scrap.cs", "class {"), ("Tests.cs", "using Xunit;\n" + Trial)]),
        ["a static class beside the sample grader"] = (
            "Judged Railroad.cs.",
            [("Railroad.cs", "static " + Good.Replace("public", "public static") + Sets), ("SampleGrader.cs", Grader)]),
        ["a program beside the template"] = (
            "Judged Program.cs.", [("Railroad.cs", Template.ReplaceLineEndings("\r\n")), ("Program.cs", Whole)]),
        ["a copy of the template"] = (
            "Judged Mine.cs.", [("Railroad.cs", Template), ("SampleGrader.cs", Grader), ("Mine.cs", Good + Sets)]),
        ["two programs and an extension"] = (
            "Judged b.cs and x.cs, the best of 2 attempts. The other: a.cs (30 points).",
            [
                ("a.cs", Whole.Replace('3', '2')), ("b.cs", Whole.Replace("3", "1.Plus()")),
                ("x.cs", "static class X { public static int Plus(this int a) => a + 2; }"),
            ]),
        ["a partial class"] = (
            "Judged a.cs and b.cs.",
            [
                ("a.cs", "partial " + Good.Replace("Sets.", "")),
                ("b.cs", Sets.Replace("static class Sets", "partial class Railroad")),
            ]),
        ["renamed Python modules"] = (
            "Judged main-2.py and sets-1.py, the best of 2 attempts. The other: a.py (0 points).",
            [
                ("a.py", "print(int(input()))"), ("main-2.py", "import sets\nprint(sets.of(input()))"),
                ("sets-1.py", "def of(n):\n    return 3 if n == '4' else 0"),
            ]),
        ["C with a header and an old version"] = (
            "Judged new.c, sets.c and sets.h, the best of 2 attempts. The other: first.c (0 points).",
            [
                ("first.c", "long long plan_roller_coaster(int n, int* s, int* t) { return 0; }"),
                ("new.c", "#include \"sets.h\"\nlong long plan_roller_coaster(int n, int* s, int* t) {return of(n);}"),
                ("sets.h", "int of(int n);"), ("sets.c", "int of(int n) { return n == 4 ? 3 : 0; }"),
            ]),
        ["a Python package"] = (
            "Judged r.py and sets.py in src/coaster.",
            [
                ("src/coaster/r.py", "from coaster.sets import of\ndef plan_roller_coaster(s, t):\n    return of(s)"),
                ("src/coaster/sets.py", "def of(s):\n    return 3 if len(s) == 4 else 0"),
            ]),
        ["only a header"] = (
            "Judged r.h.", [("r.h", "long long plan_roller_coaster(int n, int* s, int* t) { return n - 4 ? 0 : 3; }")]),
        ["a script beside the solution"] = (
            "Judged R.cs. Left out: make.py.", [("R.cs", Good + Sets), ("make.py", "print(1)")]),
        ["two languages"] = (
            "Judged r.py, the best of 2 attempts. The other: R.cs (0 points).",
            [("R.cs", Zero), ("r.py", "def plan_roller_coaster(s, t):\n    return 3 if len(s) == 4 else 0")]),
    };

    private static readonly Lazy<Task<RunRecord>> Run = new(async () =>
    {
        using var task = SmallTask.Create();
        foreach (var (name, (_, files)) in Students)
        {
            Array.ForEach(files, file => task.Write($"class/{name}/{file.Path}", file.Text));
        }

        task.Write("class/typo/A/Tests.cs", "using Xunit;\n" + Trial);
        task.Write("class/typo/R.cs", "\n\n" + Zero.Replace("0", "zero"));
        return (await task.CallAsync("grade", "class", "--format", "json")).Report;
    });

    public static TheoryData<string> Names => [.. Students.Keys];

    [TheoryWith("gcc", "g++", "python3")]
    [MemberData(nameof(Names))]
    public async Task The_best_attempt_is_found_and_named(string name)
    {
        var student = (await Run.Value).Students!.Single(student => student.Name == name);

        (student.Score, student.Note).ShouldBe((41, Students[name].Note));
    }

    [FactWith("gcc", "g++", "python3")]
    public async Task A_compilation_error_is_that_of_the_solution_and_not_of_its_unit_tests() =>
        (await Run.Value).Students!.Single(student => student.Name == "typo").Note
            .ShouldBe("Judged R.cs. It does not compile: see line 3. Left out: A/Tests.cs.");
}
