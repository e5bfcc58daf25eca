using System.Collections.Concurrent;
using Judge.Core.Compiling;
using Judge.Core.Records;
using Judge.Core.Scoring;
using Judge.Core.Testing;

namespace Judge.Core.Judging;

/// <summary>From a source to its result: compile, run, check, score.</summary>
/// <param name="bench">The task.</param>
/// <param name="testsAhead">The tests. They may still be on their way while the first source compiles.</param>
/// <param name="options">How to judge.</param>
internal sealed class SolutionJudge(Workbench bench, Task<TestSet> testsAhead, JudgeOptions options)
{
    /// <summary>Judges many files side by side, each in runners of its own. A file that cannot be read is a CE.</summary>
    public async Task JudgeAllAsync(IReadOnlyList<string> paths, Action<int, SolutionResult> onResult, CancellationToken cancellation)
    {
        var (lanes, done) = (Math.Min(bench.Machine.Jobs, paths.Count), 0);
        bench.Machine.Listener.Progress("Judging solutions", 0, paths.Count);
        await Parallel.ForAsync(0, paths.Count, new ParallelOptions { MaxDegreeOfParallelism = lanes, CancellationToken = cancellation }, async (index, token) =>
        {
            onResult(index, await JudgeFileAsync(paths[index], bench.Machine.Jobs / lanes, token));
            bench.Machine.Listener.Progress("Judging solutions", Interlocked.Increment(ref done), paths.Count);
        });
    }

    /// <summary>Judges one source with all jobs, and shows how far its tests have come.</summary>
    public Task<SolutionResult> JudgeAsync(Source source, CancellationToken cancellation)
    {
        bench.Machine.Listener.Progress($"Compiling {source.Name}");
        return JudgeAsync(source, bench.Machine.Jobs, (done, total) => bench.Machine.Listener.Progress($"Judging {source.Name}", done, total), cancellation);
    }

    /// <summary>Runs and scores, without explaining failures.</summary>
    public async Task<SolutionResult> JudgeAsync(Source source, Executable executable, CancellationToken cancellation)
    {
        var queue = await RunAsync(executable, 1, null, cancellation);
        return Scorer.Score(source.Name, source.Text, [.. bench.Problem.Summary.Subtasks.Select(
            subtask => Scorer.Score(subtask, queue.ResultsOf(subtask.Id).ConvertAll(entry => entry.Result)))]);
    }

    private async Task<SolutionResult> JudgeFileAsync(string path, int jobs, CancellationToken cancellation)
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

        return await JudgeAsync(source, jobs, null, cancellation);
    }

    private async Task<SolutionResult> JudgeAsync(Source source, int jobs, Action<int, int>? onProgress, CancellationToken cancellation)
    {
        try
        {
            var build = await bench.Builder.BuildAsync(source, cancellation);
            return build is CompileFailure failure
                ? Unjudged(Verdict.CE, failure.Output) with { CompilerMessages = failure.Messages }
                : await ScoreAsync(source, await RunAsync((Executable)build, jobs, onProgress, cancellation), cancellation);
        }
        catch (JudgeFailureException failure)
        {
            return Unjudged(Verdict.JE, failure.Message);
        }

        SolutionResult Unjudged(Verdict verdict, string why) => Scorer.Unjudged(bench.Problem.Summary, options.Subtasks, source.Name, source.Text, verdict, why);
    }

    private async Task<TestQueue> RunAsync(Executable executable, int jobs, Action<int, int>? onProgress, CancellationToken cancellation)
    {
        var tests = (await testsAhead).Tests;
        var queue = new TestQueue(tests, options.AllTests);
        var workers = Math.Min(jobs, tests.Count);
        await Parallel.ForAsync(0, workers, new ParallelOptions { MaxDegreeOfParallelism = workers, CancellationToken = cancellation }, async (_, token) =>
        {
            await using var executor = bench.NewExecutor(executable, options.Limits, options.Strict);
            while (await RunNextAsync(queue, tests, executor, token) is { } index)
            {
                onProgress?.Invoke(index + 1, tests.Count);
            }
        });
        return queue;
    }

    private async Task<int?> RunNextAsync(TestQueue queue, IReadOnlyList<SharedTest> tests, Running.Executor executor, CancellationToken cancellation)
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
        catch (Exception error) when (error is OperationCanceledException && !cancellation.IsCancellationRequested)
        {
            // Every subtask of this test has failed before it.
        }
        finally
        {
            queue.Finish(index, results);
        }

        return index;
    }

    private async Task<SolutionResult> ScoreAsync(Source source, TestQueue queue, CancellationToken cancellation)
    {
        var subtasks = new List<SubtaskResult>();
        var explained = new ConcurrentDictionary<(TestCase, TestResult), Task<TestResult>>();
        foreach (var subtask in bench.Problem.Summary.Subtasks)
        {
            var tests = queue.ResultsOf(subtask.Id);
            if (tests.FindIndex(entry => entry.Result.Verdict != Verdict.AC) is >= 0 and var first)
            {
                // Subtasks that fail on one test in one way share the explanation.
                var (test, failure) = tests[first];
                var explanation = explained.GetOrAdd(
                    (test, failure with { Name = "" }), _ => TestRun.ExplainAsync(bench, source, options.Limits, test, failure, cancellation));
                tests[first] = (test, await explanation with { Name = failure.Name });
            }

            subtasks.Add(Scorer.Score(subtask, tests.ConvertAll(entry => entry.Result)));
        }

        return Scorer.Score(source.Name, source.Text, subtasks);
    }
}
