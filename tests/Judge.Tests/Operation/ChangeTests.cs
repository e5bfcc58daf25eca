using Judge.Tests.EndToEnd;

namespace Judge.Tests.Operation;

[Trait(Tier.Name, Tier.Slow)]
public sealed class ChangeTests : IDisposable
{
    private readonly TempFolder task = SmallTask.Create();

    public void Dispose() => task.Dispose();

    [Theory]
    [InlineData("testdata/plan.yaml", "5 9", "4 9")]
    [InlineData("testdata/sample.in", "4 3", "4 2")]
    [InlineData("problem/code/Generation/Generator.cs", "shape.Make(n,", "shape.Make(n - 1,")]
    [InlineData(TaskCalls.Reference, "long total = 0;", "long total = 1;")]
    public async Task A_change_with_the_same_time_stamp_makes_other_tests(string file, string old, string changed)
    {
        var before = (await task.Run(TaskCalls.Reference).RunAsync()).Report.TestsHash;
        task.Edit(file, old, changed);

        (await task.Run(TaskCalls.Reference).RunAsync()).ShouldExitWith(0).Report.TestsHash.ShouldNotBe(before);
    }

    [Theory]
    [InlineData("checker/Checker.cs", "answer == minimum", "answer != minimum", 1, "expected 3, but got 3")]
    [InlineData("problem/code/Grader.cs", "[\"t\"] = exits", "[\"t\"] = limits", 1, "but got -1")]
    [InlineData("problem/code/Validator.cs", "Bounds.MaxSectionsIn(subtask)", "3", 2, "n must be between 2 and 3")]
    [InlineData("problem/problem.yaml", "memory: 256MB", "memory: 16MB", 1, "more than 16 MB")]
    [InlineData("mine.cs", "? 3 :", "? 4 :", 1, "expected 3, but got 4")]
    public async Task A_change_with_the_same_time_stamp_changes_the_outcome(
        string file, string old, string changed, int code, string text)
    {
        task.Write("mine.cs", """
            long plan_roller_coaster(int[] s, int[] t) =>
                (new byte[20 << 20])[s[0]] + (t[0] == 7 ? 3 : t[0] == 5 ? 0 : -1);
            """);
        (await task.Run("mine.cs", "--subtask", "1").RunAsync()).ShouldExitWith(0);
        task.Edit(file, old, changed);

        var outcome = await task.Run("mine.cs", "--subtask", "1").RunAsync();

        (outcome.ShouldExitWith(code).Output + outcome.Errors).ShouldContain(text);
    }

    [Fact]
    public async Task Damaged_arguments_are_parsed_again_and_the_cache_keeps_its_bound()
    {
        var run = task.Run(TaskCalls.Reference).WithVariable("JUDGE_HOME", task["home"]);
        (await run.RunAsync()).ShouldExitWith(0);
        var parsed = Directory.GetFiles(task["home/cache/arguments"], "*", SearchOption.AllDirectories)
            .ToDictionary(path => path, File.ReadAllBytes);
        parsed.Count.ShouldBe(4);
        foreach (var (path, bytes) in parsed)
        {
            File.WriteAllBytes(path, [.. bytes[..4], (byte)(bytes[4] + 1), .. bytes[5..]]);
        }

        (await run.RunAsync()).ShouldExitWith(0);
        parsed.ShouldAllBe(file => File.ReadAllBytes(file.Key).SequenceEqual(file.Value));

        task.Edit(TaskCalls.Reference, "long total = 0;", "long total = 0L;");
        (await run.WithVariable("JUDGE_CACHE_LIMIT", "20KB").RunAsync()).ShouldExitWith(0);
        new DirectoryInfo(task["home/cache"]).GetFiles("*", SearchOption.AllDirectories).Sum(file => file.Length)
            .ShouldBeLessThan(20 << 10);
    }

    [Fact]
    public async Task Damaged_tests_are_noticed_and_made_again()
    {
        (await task.Call("generate").RunAsync()).ShouldExitWith(0);
        task.Edit("testdata/subtask1/01-sample.ans", "3", "4");
        task.Edit("testdata/subtask1/02-free.in", "5 9", "1 1");
        task.Write("testdata/subtask2/03-random-1.in", "12\n");
        File.Delete(task["testdata/subtask2/04-random-2.ans"]);
        task.Write("testdata/subtask3/.index", "half writ");

        var outcome = await task.Run(TaskCalls.Reference).RunAsync();

        outcome.ShouldExitWith(0).Errors.ShouldContain(
            "missing or damaged, and made again: testdata/subtask1/01-sample.ans");
        (await ManifestCheck.RunAsync(task)).ShouldExitWith(0);
    }
}
