using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Tasks;

namespace Judge.Core.Judging;

/// <summary>One program on one test: execute, then check.</summary>
internal sealed class TestJudge(TaskCode code, IListener listener)
{
    /// <summary>Returns a result for each of the subtasks.</summary>
    public async Task<Dictionary<int, TestResult>> JudgeAsync(
        Executor executor, SharedTest test, IReadOnlyList<int> subtasks, CancellationToken cancellation)
    {
        try
        {
            var (_, results) = await executor.ExecuteAsync(
                await test.Case.FeedAsync(code, executor.Program.Form, cancellation),
                execution => AnswerCheck.CheckAsync(code, test, subtasks, execution, cancellation),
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

    /// <summary>A quick look, which no verdict may rest on.</summary>
    public async Task<Dictionary<int, TestResult>> GlanceAsync(
        Executor executor, SharedTest test, IReadOnlyList<int> subtasks, long timeLimitMs,
        CancellationToken cancellation)
    {
        var input = await test.Case.FeedAsync(code, executor.Program.Form, cancellation);
        var execution = await executor.GlanceAsync(input, timeLimitMs, cancellation);
        return await AnswerCheck.CheckAsync(code, test, subtasks, execution, cancellation);
    }

    /// <summary>
    /// Adds what helps to understand a failure: the line of an exception, and a small input with its explanation.
    /// </summary>
    public async Task<TestResult> ExplainAsync(
        CompiledProgram program, Limits limits, TestCase test, TestResult failure, CancellationToken cancellation)
    {
        if (failure.Verdict == Verdict.JE)
        {
            return failure;
        }

        if (failure.Threw)
        {
            var input = await test.FeedAsync(code, program.Form, cancellation);
            failure =
                failure with { Message = await program.LocateAsync(failure.Message, input, limits, cancellation) };
        }

        return await Illustration.AddAsync(code, test, failure, listener, cancellation);
    }
}
