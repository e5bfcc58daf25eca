using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Operation;

public sealed class SharedTestTests : IDisposable
{
    private readonly TempFolder task = SmallTask.Create();

    public void Dispose() => task.Dispose();

    [Fact]
    public async Task A_shared_test_is_run_once_and_checked_by_each_subtasks_rule()
    {
        task.Write("zero-or-not.cs", """
            long plan_roller_coaster(int[] s, int[] t)
            {
                Console.Write(Guid.NewGuid());
                return s.Length == 2 ? 0 : 1;
            }
            """);

        var result = await task.JudgeAsync("zero-or-not.cs");

        result.Subtasks.Select(subtask => subtask.Verdict).ShouldBe([Verdict.WA, Verdict.WA, Verdict.AC, Verdict.WA]);
        result.Subtasks.Select(subtask => subtask.Tests[0].DebugOutput).Distinct().ShouldHaveSingleItem()
            .ShouldNotBeNull();

        // The second test is shared too, and only subtask 3 still needed it.
        result.Subtasks.Select(subtask => subtask.Tests[1].Verdict)
            .ShouldBe([Verdict.SKIP, Verdict.SKIP, Verdict.AC, Verdict.SKIP]);
    }

    [Fact]
    public async Task Bytes_that_are_not_text_cost_only_their_own_test()
    {
        task.Write(
            "noise.cs", """Console.OpenStandardOutput().Write(Console.ReadLine() == "4" ? [0xFF, 0, 0x1B] : "0"u8);""");

        var result = await task.JudgeAsync("noise.cs", "--all-tests", "--subtask", "1");

        result.Subtasks[0].Tests.Select(test => test.Verdict).ShouldBe([Verdict.WA, Verdict.AC]);
    }
}
