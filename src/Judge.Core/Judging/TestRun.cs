using Judge.Core.Checking;
using Judge.Core.Compiling;
using Judge.Core.Records;
using Judge.Core.Running;
using Judge.Core.Testing;

namespace Judge.Core.Judging;

/// <summary>One solution on one test: run, then check.</summary>
internal static class TestRun
{
    public static async Task<Dictionary<int, TestResult>> JudgeAsync(
        Workbench bench, Executor executor, SharedTest test, IReadOnlyList<int> subtasks,
        CancellationToken cancellation)
    {
        try
        {
            var (_, results) = await executor.RunAsync(
                await test.Case.FeedAsync(bench.Code, executor.Executable.Form, cancellation),
                run => AnswerCheck.CheckAsync(bench.Code, test, subtasks, run, cancellation),
                checks => checks.Values.All(result => result.Verdict == Verdict.AC),
                cancellation);
            return results;
        }
        catch (JudgeFailureException failure)
        {
            return subtasks.ToDictionary(
                id => id, id => new TestResult(test.Names[id], Verdict.JE, 0, 0, failure.Message));
        }
    }

    /// <summary>
    /// Adds what helps to understand a failure: the line of an exception, and a small input with its explanation.
    /// </summary>
    public static async Task<TestResult> ExplainAsync(
        Workbench bench, Source source, Limits limits, TestCase test, TestResult failure,
        CancellationToken cancellation)
    {
        if (failure.Verdict == Verdict.JE)
        {
            return failure;
        }

        // Optimised code does not know the line. A second run is asked for that alone, and must throw the same.
        if (failure.Threw && await bench.Builder.BuildForDebuggingAsync(source, cancellation) is Executable debuggable)
        {
            await using var executor = bench.NewExecutor(debuggable, limits with { TimeMs = limits.TimeMs * 3 });
            var rerun = await executor.RunFreshAsync(
                await test.FeedAsync(bench.Code, debuggable.Form, cancellation), cancellation);
            if (rerun.ExceptionLine > 0 && rerun.Message.Split(':')[0] == failure.Message.Split(':')[0])
            {
                failure = failure with
                {
                    Message = $"{Path.GetFileName(source.Name)}, line {rerun.ExceptionLine}: {failure.Message}",
                };
            }
        }

        return await Illustration.AddAsync(bench.Code, test, failure, bench.Machine.Listener, cancellation);
    }
}
