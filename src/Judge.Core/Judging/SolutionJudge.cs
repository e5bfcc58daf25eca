using Judge.Core.Compiling;
using Judge.Core.Records;
using Judge.Core.Running;
using Judge.Core.Scoring;
using Judge.Core.Testing;

namespace Judge.Core.Judging;

/// <summary>From a source to its result: compile, run, check, score.</summary>
/// <param name="bench">The task.</param>
/// <param name="testsAhead">The tests. They may still be on their way while the first source compiles.</param>
/// <param name="options">How to judge.</param>
internal sealed class SolutionJudge(Workbench bench, Task<TestSet> testsAhead, JudgeOptions options)
{
    /// <summary>Told how many of a solution's tests have been reached, of how many.</summary>
    public Action<int, int>? OnProgress { get; init; }

    /// <summary>Judges one file of a batch, where a file that cannot be read is a CE.</summary>
    public async Task<SolutionResult> JudgeFileAsync(string path, int jobs, CancellationToken cancellation)
    {
        Source source;
        try
        {
            source = Source.Read(path, path);
        }
        catch (BadInputException refusal)
        {
            return Scorer.Unjudged(bench.Problem.Summary, options.Subtasks, path, "", Verdict.CE, refusal.Message);
        }

        return await JudgeAsync(source, jobs, cancellation);
    }

    public async Task<SolutionResult> JudgeAsync(Source source, int jobs, CancellationToken cancellation)
    {
        try
        {
            var build = await bench.Builder.BuildAsync(source, cancellation);
            if (build is CompileFailure failure)
            {
                return Unjudged(Verdict.CE, failure.Output) with { CompilerMessages = failure.Messages };
            }

            var queue = await RunAsync((Executable)build, jobs, cancellation);
            return Scorer.Score(source.Name, source.Text, await ScoreAndExplainAsync(source, queue, cancellation));
        }
        catch (JudgeFailureException failure)
        {
            return Unjudged(Verdict.JE, failure.Message);
        }

        SolutionResult Unjudged(Verdict verdict, string why) =>
            Scorer.Unjudged(bench.Problem.Summary, options.Subtasks, source.Name, source.Text, verdict, why);
    }

    /// <summary>Runs and scores with one job, and explains nothing.</summary>
    public async Task<List<SubtaskResult>> ScoreAsync(Executable executable, CancellationToken cancellation)
    {
        var queue = await RunAsync(executable, jobs: 1, cancellation);
        return
        [
            .. bench.Problem.Summary.Subtasks.Select(
                subtask => Scorer.Score(subtask, queue.ResultsOf(subtask.Id).ConvertAll(entry => entry.Result))),
        ];
    }

    private async Task<TestQueue> RunAsync(Executable executable, int jobs, CancellationToken cancellation)
    {
        var tests = (await testsAhead).Tests;
        var queue = new TestQueue(tests, options.AllTests);
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = jobs, CancellationToken = cancellation };
        await Parallel.ForAsync(0, jobs, parallel, async (_, token) =>
        {
            await using var executor = bench.NewExecutor(executable, options.Limits, options.Strict);
            while (await RunNextAsync(queue, tests, executor, token) is { } index)
            {
                OnProgress?.Invoke(index + 1, tests.Count);
            }
        });
        return queue;
    }

    private async Task<int?> RunNextAsync(
        TestQueue queue, IReadOnlyList<SharedTest> tests, Executor executor, CancellationToken cancellation)
    {
        using var abandon = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (queue.Take(abandon) is not var (index, subtasks))
        {
            return null;
        }

        Dictionary<int, TestResult> results = [];
        try
        {
            results = await TestRun.JudgeAsync(bench, executor, tests[index], subtasks, abandon.Token);
        }
        catch when (abandon.IsCancellationRequested && !cancellation.IsCancellationRequested)
        {
            // Every subtask of this test has failed before it, so how it was cut short does not matter.
        }
        finally
        {
            queue.Finish(index, results);
        }

        return index;
    }

    private async Task<List<SubtaskResult>> ScoreAndExplainAsync(
        Source source, TestQueue queue, CancellationToken cancellation)
    {
        var subtasks = new List<SubtaskResult>();

        // Subtasks that fail on one test in one way share the explanation.
        var explanations = new Dictionary<(TestCase, TestResult), TestResult>();
        foreach (var subtask in bench.Problem.Summary.Subtasks)
        {
            var tests = queue.ResultsOf(subtask.Id);
            if (tests.FindIndex(entry => entry.Result.Verdict != Verdict.AC) is >= 0 and var first)
            {
                var (test, failure) = tests[first];
                var key = (test, failure with { Name = "" });
                explanations[key] = explanations.GetValueOrDefault(key)
                    ?? await TestRun.ExplainAsync(bench, source, options.Limits, test, failure, cancellation);
                tests[first] = (test, explanations[key] with { Name = failure.Name });
            }

            subtasks.Add(Scorer.Score(subtask, tests.ConvertAll(entry => entry.Result)));
        }

        return subtasks;
    }
}
