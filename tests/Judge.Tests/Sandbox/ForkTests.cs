using System.Diagnostics;
using System.Runtime.InteropServices;
using Judge.Core.Records;
using Judge.Runner.Sandbox;
using Judge.Tests.EndToEnd;
using Judge.Tests.Operation;
using static Judge.Tests.EndToEnd.Eventually;

namespace Judge.Tests.Sandbox;

/// <summary>The probes make native calls, so they get a new runtime. These solutions get forks.</summary>
[Trait(Tier.Name, Tier.Slow)]
public sealed class ForkTests : IDisposable
{
    private const string Sleeper = "Thread.CurrentThread.Name = \"sleeper\"; Thread.Sleep(-1);";

    private readonly TempFolder task = SmallTask.Create();

    public void Dispose() => task.Dispose();

    [Fact]
    public async Task A_fork_is_bound_in_all_its_threads_and_shares_no_memory_or_pipe_with_the_launcher()
    {
        task.Write("sleeps.cs", Sleeper);
        var judge = task.Run("sleeps.cs", "--strict", "--time-limit", "600s").After("exec 7<sleeps.cs").ExecuteAsync();
        try
        {
            var (fork, launcher) = await FindForkAsync(judge.ProcessId);

            fork.Filters.Min().ShouldBeGreaterThan(launcher.Filters.Max());
            SharedMappings(launcher).ShouldBeEmpty();
            SharedMappings(fork).ShouldNotBeEmpty("the solution's own assembly is in one");
            fork.Held.Intersect(launcher.Held).ShouldAllBe(path => path.StartsWith('/'));
            InMemory(fork).Intersect(InMemory(launcher)).ShouldBeEmpty();
            fork.Held.ShouldNotContain(task["sleeps.cs"]);
        }
        finally
        {
            _ = Libc.kill(judge.ProcessId, Libc.SigKill);
            await judge;
        }

        // All in-memory files have one name, so they are told apart by their inodes.
        static IEnumerable<string> InMemory(LiveProcess process) =>
            from path in Directory.GetFileSystemEntries($"/proc/{process.Id}/fd")
            where new FileInfo(path).LinkTarget?.Contains("memfd") == true
            select File.ReadLines(path.Replace("/fd/", "/fdinfo/")).First(line => line.Contains("ino:"));

        static IEnumerable<string> SharedMappings(LiveProcess process) =>
            File.ReadLines($"/proc/{process.Id}/maps").Where(line => line.Contains("/dev/zero"));
    }

    [Fact]
    public async Task A_fork_reads_no_answer_and_gets_random_numbers_of_its_own()
    {
        // So many that the launcher rehearses again.
        task.Edit("testdata/plan.yaml", "count: 2", "count: 20");
        task.Write("tells.cs", $$"""
            var seen = "refused";
            try { seen = File.ReadAllText("{{task["testdata/subtask4/01-sample.ans"]}}"); }
            catch (UnauthorizedAccessException) { }
            Console.Error.Write($"{seen} {new Random().NextInt64()} {Random.Shared.NextInt64()}");
            """);

        var result = await task.JudgeAsync("tells.cs", "--strict", "--all-tests", "--subtask", "4");

        var told = result.Subtasks[3].Tests.Select(test => test.DebugOutput!.Split(' ')).ToList();
        told.Count.ShouldBe(22);
        told.ShouldAllBe(words => words[0] == "refused");
        told.SelectMany(words => words[1..]).ShouldBeUnique();
    }

    [Theory]
    [InlineData("--strict", "refused")]
    [InlineData("--no-sandbox", "tried")]
    public async Task A_fork_that_makes_native_calls_by_pointer_cannot_execute(string flag, string seen)
    {
        var libc = Process.GetCurrentProcess().Modules.Cast<ProcessModule>().First(m => m.ModuleName == "libc.so.6");
        long OffsetOf(string name) => NativeLibrary.GetExport(NativeLibrary.Load(Libc.Name), name) - libc.BaseAddress;
        var execve = Seccomp.NumberOf("execve");
        task.Write("calls.cs", $$"""
            var line = File.ReadLines("/proc/self/maps").First(each => each.EndsWith("/libc.so.6"));
            var libc = Convert.ToInt64(line.Split('-')[0], 16);
            var isFork = File.ReadAllText("/proc/self/environ").Contains("{{Launcher.JudgeVariable}}");
            unsafe
            {
                var error = ((delegate* unmanaged<int*>)(libc + {{OffsetOf("__errno_location")}}))();
                var call = (delegate* unmanaged<long, byte*, long, long, long, long>)(libc + {{OffsetOf("syscall")}});
                fixed (byte* path = "/no/such/program"u8) call({{execve}}, path, 0, 0, 0);
                var code = *error;
                Console.Error.Write($"{isFork} {(code == 1 ? "refused" : code == 2 ? "tried" : code)}");
            }
            """);

        var result = await task.JudgeAsync("calls.cs", flag, "--subtask", "1");

        result.Subtasks[0].Tests[0].DebugOutput.ShouldBe("True " + seen, result.CompilerOutput);
    }

    [Fact]
    public async Task A_runner_with_a_thread_left_at_work_serves_no_other_test()
    {
        task.Write("spins.cs", """
            class Railroad {
                public long plan_roller_coaster(int[] s, int[] t) {
                    Console.Error.Write(Environment.ProcessId);
                    new Thread(() => { while (true) { } }).Start();
                    return new Exact().Solve(s, t);
                }
            }
            """ + File.ReadAllText(task[TaskCalls.Reference])
                .Replace("static class Railroad", "class Exact")
                .Replace("static long plan_roller_coaster", "long Solve"));

        var result = await task.JudgeAsync("spins.cs", "--subtask", "1", "--jobs", "1");

        result.Verdict.ShouldBe(Verdict.AC, result.CompilerOutput);
        result.Subtasks[0].Tests.Count.ShouldBeGreaterThan(1);
        result.Subtasks[0].Tests.Select(test => test.DebugOutput).ShouldBeUnique();
    }

    [Fact]
    public async Task A_launcher_that_is_killed_is_a_judge_error()
    {
        task.Write("sleeps.cs", Sleeper);
        var output = new System.Text.StringBuilder();
        var command = task.Run("sleeps.cs", "--strict", "--input", "testdata/sample.in", "--time-limit", "600s");
        var judge = (command | output).ExecuteAsync();
        var (_, launcher) = await FindForkAsync(judge.ProcessId);

        Libc.kill(launcher.Id, Libc.SigKill).ShouldBe(0);

        new Outcome((await judge).ExitCode, output.ToString(), "").Report.Results.Single().Verdict.ShouldBe(Verdict.JE);
    }

    private static async Task<(LiveProcess Fork, LiveProcess Launcher)> FindForkAsync(int judge)
    {
        var fork = await FindAsync(() => LiveProcess.DescendantsOf(judge).Find(each => each.Names.Contains("sleeper")));
        var launcher = new LiveProcess(fork.ParentId, judge);

        // No exec has come between them.
        File.ReadAllText($"/proc/{fork.Id}/environ").ShouldBe(File.ReadAllText($"/proc/{launcher.Id}/environ"));
        return (fork, launcher);
    }
}
