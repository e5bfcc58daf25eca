using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Commands;

/// <summary>Tasks that are not the roller coaster, with no change to the judge.</summary>
[Trait(Tier.Name, Tier.Slow)]
public sealed class OtherTaskTests
{
    [Fact]
    public async Task A_new_task_verifies_at_once_and_fails_a_wrong_solution()
    {
        using var folder = new TempFolder();
        folder.Write("wrong.cs", "class A { int longest_run(string word) => Math.Min(word.Length, 3); }");

        (await folder.CallAsync("new", "My Task")).ShouldExitWith(0);
        (await folder.CallAsync("verify", "--task", "My Task")).ShouldExitWith(0);
        var report = (await folder.CallAsync("run", "wrong.cs", "--task", "My Task", "--format", "json"))
            .ShouldExitWith(1).Report;

        report.Task.Name.ShouldBe("my-task");
        report.Results[0].Subtasks.Select(subtask => (subtask.Verdict, subtask.MaxScore))
            .ShouldBe([(Verdict.WA, 40), (Verdict.WA, 60)]);
        File.ReadAllText(folder["My Task/.gitignore"]).ShouldContain("subtask");
    }

    [Fact]
    public async Task A_task_without_a_function_takes_whole_programs_only()
    {
        using var task = StarterTask.Create();
        var problem = File.ReadAllText(task["problem/problem.yaml"]);
        task.Write(
            "problem/problem.yaml",
            problem[..problem.IndexOf("function:", StringComparison.Ordinal)] + "subtasks: [{ id: 1, points: 5 }]");
        task.Edit("problem/problem.yaml", "accepted/one-pass.cs", "partial/short-counter.cs");
        task.Write("testdata/plan.yaml", "tests: [{ name: sample, subtasks: 1, input: abbbcc }]");
        File.Delete(task["problem/code/Grader.cs"]);

        var results = (await task.CallAsync("run", "solutions/accepted", "solutions/partial", "--format", "json"))
            .Report.Results;

        results.Select(result => (result.Verdict, result.Score)).ShouldBe([(Verdict.CE, 0), (Verdict.AC, 5)]);
        results[0].CompilerOutput.ShouldContain("no `Main`");
    }

    [FactWith("gcc", "g++", "javac", "python3")]
    public async Task Every_kind_of_parameter_and_result_reaches_every_language()
    {
        using var task = StarterTask.Create();
        task.Write("problem/problem.yaml", """
            name: kinds
            limits: { time: 1s, memory: 64MB }
            reference: mix.cs
            function:
              csharp: long[][] mix(long big, double half, bool yes, string[] words, int[][] grid, bool[] flags)
              cpp: >-
                std::vector<std::vector<long long>> mix(long long big, double half, bool yes,
                const std::vector<std::string>& words, std::vector<std::vector<int>> grid, std::vector<bool> flags)
              c: long long mix(long long big, double half, bool yes, char** words, int** grid, bool* flags)
              java: long[][] mix(long big, double half, boolean yes, String[] words, int[][] grid, boolean[] flags)
              python: >-
                def mix(big: int, half: float, yes: bool, words: list[str], grid: list[list[int]],
                flags: list[bool]) -> list[list[int]]
            subtasks: [{ id: 1, points: 1 }]
            """);
        task.Write("testdata/plan.yaml", "tests: [{ name: only, subtasks: 1, input: abc }]");
        task.Edit("problem/code/Grader.cs", "[\"word\"] = input.ReadWord(\"the word\")", """
            ["big"] = 1L << 40, ["half"] = 0.5, ["yes"] = true, ["words"] = new[] { "é", input.ReadWord("word") },
            ["grid"] = new[] { new[] { 1 }, new[] { 2, -3 } }, ["flags"] = new[] { false, true }
            """);
        task.Write("mix.cs", """
            class A
            {
                long[][] mix(long big, double half, bool yes, string[] words, int[][] grid, bool[] flags) =>
                    [[big, (long)(half * 8)], [yes && flags[1] && words[0] == "é" ? words[1][2] : 0, grid[1][1]]];
            }
            """);
        task.Write("mix.cpp", """
            #include <string>
            #include <vector>
            using namespace std;
            vector<vector<long long>> mix(long long big, double half, bool yes, const vector<string>& words,
                vector<vector<int>> grid, vector<bool> flags)
            { return {{big, (long long)(half * 8)},
                {yes && flags[1] && words[0] == "é" ? words[1][2] : 0, grid[1][1]}}; }
            """);
        task.Write("mix.java", """
            class A {
                long[][] mix(long big, double half, boolean yes, String[] words, int[][] grid, boolean[] flags) {
                    long letter = yes && flags[1] && words[0].equals("é") ? words[1].charAt(2) : 0;
                    return new long[][] {{big, (long) (half * 8)}, {letter, grid[1][1]}};
                }
            }
            """);
        task.Write("mix.py", """
            def mix(big, half, yes, words, grid, flags):
                fits = yes is True and flags == [False, True] and words[0] == "é"
                return [(big, int(half * 8)), [fits and ord(words[1][2]), grid[1][1]]]
            """);
        task.Write("mix.c", """
            #include <stdbool.h>
            #include <string.h>
            long long mix(long long big, double half, bool yes, char** words, int** grid, bool* flags)
            { return yes && flags[1] && !strcmp(words[1], "abc") ? (big >> 30) + half * 8 + grid[1][1] : 0; }
            """);

        var results = (await task.Run("mix.cs", "mix.cpp", "mix.c", "mix.java", "mix.py").RunAsync()).Report.Results;

        File.ReadAllText(task["testdata/subtask1/01-only.ans"]).ShouldBe("1099511627776 4\n99 -3\n");
        results.Select(result => result.Verdict).ShouldBe([Verdict.AC, Verdict.AC, Verdict.WA, Verdict.AC, Verdict.AC]);
        results[2].Subtasks[0].Tests[0].Got.ShouldBe("1025");
    }

    [Theory]
    [InlineData(
        "problem/code/Grader.cs", "[\"word\"]", "[\"text\"]",
        "problem/problem.yaml, line 15: the grader gives no `word`")]
    [InlineData(
        "problem/code/Grader.cs", "(\"the word\")", "(\"the word\").Length",
        "line 15: `word` must come from the grader as string, but comes as int")]
    [InlineData("problem/problem.yaml", "(string word)", "(char word)", "line 15: the type `char` is not supported")]
    [InlineData(
        "checker/Checker.cs", "CheckResult.Accepted", "CheckResult.Fine",
        "checker/Checker.cs(10,27): error CS0117")]
    [InlineData("problem/problem.yaml", "word: str", "word", "line 19: `def longest_run(word) -> int` is no signature")]
    [InlineData("checker/Checker.cs", " : IChecker", "", "implements Judge.Sdk.IChecker")]
    [InlineData(
        "testdata/plan.yaml", "letters: 1 }", "leters: 1 }",
        "testdata/plan.yaml, line 28: unknown key `leters`. Did you mean `letters`?")]
    public async Task A_mistake_in_a_task_is_reported_with_its_place(
        string file, string old, string replacement, string message)
    {
        using var task = StarterTask.Create();
        task.Edit(file, old, replacement);

        (await task.CallAsync("generate")).ShouldExitWith(2).Errors.ShouldContain(message);
    }
}
