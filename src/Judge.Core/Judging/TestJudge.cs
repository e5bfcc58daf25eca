using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Tasks;

namespace Judge.Core.Judging;

/// <summary>One program on one test: execute, then check.</summary>
internal sealed class TestJudge(TaskCode code, Pace pace, IListener listener)
{
    /// <summary>Returns a result for each of the subtasks.</summary>
    public async Task<Dictionary<int, TestResult>> JudgeAsync(
        Executor executor, SharedTest test, IReadOnlyList<int> subtasks, CancellationToken cancellation)
    {
        try
        {
            var input = await test.Case.FeedAsync(code, executor.Program.Form, cancellation);
            var (execution, results) = await ExecuteAsync(input, pace.Known);

            // Before a TLE stands, the machine's speed is looked at.
            if (execution.Verdict == Verdict.TLE && await pace.MeasureAsync() is var factor
                && Pace.Stretch(executor.Limits.TimeMs, factor) > executor.TimeLimitMs)
            {
                (_, results) = await ExecuteAsync(input, factor);
            }

            return results;
        }
        catch (JudgeFailureException failure)
        {
            return subtasks.ToDictionary(
                id => id, id => new TestResult(test.Names[id], Verdict.JE, 0, 0, failure.Message));
        }

        Task<(Execution, Dictionary<int, TestResult>)> ExecuteAsync(byte[] input, double factor)
        {
            executor.TimeLimitMs = Pace.Stretch(executor.Limits.TimeMs, factor);
            return executor.ExecuteAsync(
                input,
                execution => AnswerCheck.CheckAsync(code, test, subtasks, execution, cancellation),
                checks => checks.Values.All(result => result.Verdict == Verdict.AC),
                cancellation);
        }
    }

    /// <summary>
    /// A function may rely on what the solution's own main sets up. So where it fails, this returns the solution as a
    /// whole program if that passes the test, or at least gets past a crash; and otherwise null.
    /// </summary>
    public async Task<CompiledProgram?> FindBetterReadingAsync(
        Solution solution, Contract contract, CompiledProgram function, Limits limits,
        (TestCase Case, int Subtask, Verdict Verdict) failure, CancellationToken cancellation)
    {
        if (!function.IsAlsoProgram || failure.Verdict == Verdict.JE
            || await solution.Language.BuildAsync(solution, contract with { Forms = [] }, cancellation)
                is not CompiledProgram whole)
        {
            return null;
        }

        await using var executor = whole.NewExecutor(limits, strict: true);
        var test = new SharedTest(failure.Case, new Dictionary<int, string> { [failure.Subtask] = "" });
        var verdict = (await JudgeAsync(executor, test, [failure.Subtask], cancellation))[failure.Subtask].Verdict;
        return verdict == Verdict.AC || (failure.Verdict, verdict) is (Verdict.RE, Verdict.WA) ? whole : null;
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
    /// Adds what helps to understand a failure: the line of a crash, and a small input with its explanation.
    /// </summary>
    public async Task<TestResult> ExplainAsync(
        CompiledProgram program, Limits limits, TestCase test, TestResult failure, CancellationToken cancellation)
    {
        if (failure.Verdict == Verdict.JE)
        {
            return failure;
        }

        if (program.CanLocate(failure))
        {
            var input = await test.FeedAsync(code, program.Form, cancellation);
            failure =
                failure with { Message = await program.LocateAsync(failure.Message, input, limits, cancellation) };
        }

        return await Illustration.AddAsync(code, test, failure, listener, cancellation);
    }
}
