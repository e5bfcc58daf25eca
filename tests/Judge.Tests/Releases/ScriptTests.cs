using Judge.Tests.EndToEnd;

namespace Judge.Tests.Releases;

/// <summary>
/// Every command and flag of the first release, on a task that it made. Rows may be added, and none may go.
/// </summary>
public sealed class ScriptTests : IDisposable
{
    private const string Right = "solutions/accepted/one-pass.cs";
    private const string Wrong = "solutions/wrong/forgets-last-run.cs";
    private const string Common = "--task . --jobs 1 --no-sandbox";

    private readonly TempFolder task = FirstRelease.Copy();

    public void Dispose() => task.Dispose();

    [Theory]
    [InlineData("--version", 0, "1.")]
    [InlineData("-h", 0, "generate")]
    [InlineData($"run {Right} {Common}", 0, "100/100")]
    [InlineData($"run {Right} --strict --subtask 1 -j 2 --format table", 0, "40/100")]
    [InlineData($"run {Wrong} --all-tests --time-limit 1.5s --memory-limit 64MB", 1, "1.5 s · 64 MB")]
    [InlineData($"run {Right} --input my.in --format json --output -", 0, "\"input\": \"my.in\"")]
    [InlineData("run solutions --format csv", 1, "Solution,Rank,Score,Max score,Verdict,Subtask 1,Subtask 2,Run,")]
    [InlineData("run solutions --format junit -o -", 1, "<testsuites")]
    [InlineData("run --watch --help", 0, "--watch")]
    [InlineData("run missing.cs", 2, "no such file")]
    [InlineData($"run {Right} --strict --no-sandbox", 2, "--strict")]
    [InlineData($"run {Right} --output /dev/full", 3, "could not be written")]
    [InlineData($"generate --subtask 1 --seed 7 --force {Common}", 0, "generated")]
    [InlineData("report", 0, "forgets-last-run.cs")]
    [InlineData("report latest --task . --format html", 0, "<!doctype html>")]
    [InlineData("report --list", 0, "1madve6")]
    [InlineData($"verify {Common}", 0, "✓ Every solution gets its declared outcome")]
    [InlineData($"stress {Wrong} --seconds 5 --seed 1 --subtask 1 --output found.in {Common}", 1, "--input found.in")]
    [InlineData($"stress {Right} --seconds 1 -o found.in", 0, "No failing input")]
    [InlineData($"mutate --count 2 --seed 1 {Common}", 0, "Killed")]
    [InlineData("new other", 0, "Wrote the task")]
    public async Task A_call_keeps_its_exit_code_and_its_effect(string call, int code, string text)
    {
        task.Write("my.in", "abba\n");

        var outcome = call.StartsWith("report", StringComparison.Ordinal)
            ? await task.CallWithRunsAsync(call)
            : await task.CallAsync(call.Split(' '));

        (outcome.ShouldExitWith(code).Output + outcome.Errors).ShouldContain(text);
    }

    [Fact]
    public async Task The_task_makes_the_same_tests_and_none_of_its_files_change()
    {
        (await task.CallAsync("generate")).ShouldExitWith(0).Output.ShouldContain("All files match");

        foreach (var file in Directory.GetFiles(FirstRelease.PathOf("task"), "*", SearchOption.AllDirectories))
        {
            File.ReadAllBytes(task[Path.GetRelativePath(FirstRelease.PathOf("task"), file)])
                .ShouldBe(File.ReadAllBytes(file), file);
        }
    }

    [Fact]
    public async Task A_helper_script_among_its_solutions_does_not_stop_verify()
    {
        task.Write("solutions/plot.py", "print('not a solution')\n");

        (await task.CallAsync("verify")).ShouldExitWith(0).Output.ShouldNotContain("plot.py");
    }
}
