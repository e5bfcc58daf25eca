using Judge.Core.Files;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Commands;

[Trait(Tier.Name, Tier.Slow)]
public sealed class GenerateTests : IDisposable
{
    private const string RandomTest = "testdata/subtask2/03-random-1.in";

    private readonly TempFolder task = SmallTask.Create();

    public void Dispose() => task.Dispose();

    [Fact]
    public async Task The_shipped_tests_match_the_committed_manifest_in_another_locale()
    {
        var committed = File.ReadAllText(Checkout.PathOf("testdata/manifest.sha256"));
        var files = Directory.GetFiles(Checkout.PathOf("testdata"), "*.*");
        foreach (var file in files.Where(file => !file.EndsWith(".lock", StringComparison.Ordinal)))
        {
            File.Copy(file, task["testdata/" + Path.GetFileName(file)], overwrite: true);
        }

        var command = JudgeCli.Command(["generate", "--task", task.Root]);
        var turkish = new Dictionary<string, string?>(command.EnvironmentVariables) { ["LC_ALL"] = "tr_TR.UTF-8" };
        (await command.WithEnvironmentVariables(turkish).RunAsync()).ShouldExitWith(0);

        File.ReadAllText(task["testdata/manifest.sha256"]).ShouldBe(committed);
        foreach (var fields in committed.Split('\n')[1..^1].Select(line => line.Split("  ")))
        {
            Sha256.Of(File.ReadAllBytes(task["testdata/" + fields[1]])).ShouldBe(fields[0], fields[1]);
        }
    }

    [Fact]
    public async Task One_subtask_can_be_generated_alone()
    {
        (await task.CallAsync("generate", "--subtask", "1")).ShouldExitWith(0);

        Directory.GetDirectories(task["testdata"]).ShouldBe([task["testdata/subtask1"]]);
        File.ReadAllText(task["testdata/subtask1/01-sample.ans"]).ShouldBe("3\n");
    }

    [Fact]
    public async Task Another_seed_gives_other_tests_until_the_plans_is_asked_for_again()
    {
        await task.CallAsync("generate");
        var (planned, manifest) =
            (File.ReadAllText(task[RandomTest]), File.ReadAllText(task["testdata/manifest.sha256"]));

        (await task.CallAsync("generate", "--seed", "7")).ShouldExitWith(0);
        var run = (await task.CallAsync("run", "solutions")).ShouldExitWith(0);

        File.ReadAllText(task[RandomTest]).ShouldNotBe(planned);
        File.ReadAllText(task["testdata/manifest.sha256"]).ShouldBe(manifest);
        run.Errors.ShouldContain("--seed 7");
        await task.CallAsync("generate");
        File.ReadAllText(task[RandomTest]).ShouldBe(planned);
    }

    [Fact]
    public async Task Another_seed_outlasts_the_caches_dropping_of_its_tests()
    {
        // Not even root can take this lock, so the tests go to the cache.
        Directory.CreateDirectory(task["testdata/.lock"]);
        await CallAsync("generate", "--seed", "7");
        var made = Directory.GetFiles(task["home/cache/tests"], "03-random-1.in", SearchOption.AllDirectories)[0];
        var seeded = File.ReadAllText(made);
        using (var cache = new Cache(task["home/cache"], maxBytes: 1))
        {
            cache.Recount();
        }

        File.Exists(made).ShouldBeFalse();
        (await CallAsync("run", "solutions")).Errors.ShouldContain("--seed 7");
        File.ReadAllText(made).ShouldBe(seeded);

        async Task<Outcome> CallAsync(params string[] arguments) =>
            (await task.Call(arguments).WithVariable("JUDGE_HOME", task["home"]).RunAsync()).ShouldExitWith(0);
    }

    [Fact]
    public async Task Verify_says_so_when_it_replaces_the_tests_of_another_seed()
    {
        await task.CallAsync("generate", "--seed", "7");

        (await task.CallAsync("verify")).Errors.ShouldContain("`generate --seed 7` brings them back");
    }

    [Fact]
    public async Task Tests_that_are_up_to_date_are_made_again_only_by_force()
    {
        await task.CallAsync("generate");

        (await task.CallAsync("generate")).Output.ShouldContain("up to date");
        (await task.CallAsync("generate", "--force")).Output.ShouldNotContain("up to date");
    }

    [Fact]
    public async Task A_changed_plan_rewrites_the_manifest_and_removes_only_its_own_old_files()
    {
        await task.CallAsync("generate");
        task.Write("testdata/subtask2/mine.in", "kept");
        task.Edit("testdata/plan.yaml", "name: random", "name: renamed");

        (await task.CallAsync("generate")).ShouldExitWith(0);

        File.ReadAllText(task["testdata/manifest.sha256"]).ShouldContain("subtask2/03-renamed-1.in");
        File.Exists(task[RandomTest]).ShouldBeFalse();
        File.ReadAllText(task["testdata/subtask2/mine.in"]).ShouldBe("kept");
    }

    [Fact]
    public async Task Other_bytes_from_an_unchanged_task_are_a_failure_and_the_manifest_stays()
    {
        await task.CallAsync("generate");
        task.Edit("testdata/manifest.sha256", Sha256.Of(File.ReadAllBytes(task[RandomTest])), new string('0', 64));

        (await task.CallAsync("generate")).ShouldExitWith(1).Output.ShouldContain("subtask2/03-random-1.in");

        File.ReadAllText(task["testdata/manifest.sha256"]).ShouldContain(new string('0', 64));
    }
}
