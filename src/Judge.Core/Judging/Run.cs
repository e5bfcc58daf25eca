using System.Reflection;
using Judge.Core.Compiling;
using Judge.Core.Files;
using Judge.Core.Records;
using Judge.Core.Storing;
using Judge.Core.Testing;

namespace Judge.Core.Judging;

/// <summary>
/// Judges files as <c>run</c> does, and stores the record as it grows. The tests are kept for the next call.
/// </summary>
internal sealed class Run(Workbench bench, JudgeOptions options, string? inputFile)
{
    private static readonly string ToolVersion =
        typeof(Run).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    private Task<TestSet>? tests;

    /// <summary>An interrupted batch returns what it has finished.</summary>
    public Task<RunRecord> JudgeAsync(IReadOnlyList<string> paths, CancellationToken cancellation)
    {
        // A lone file that is no source is a bad call. In a batch it costs only its own row.
        var lone = paths is [var path] ? Source.Read(path, path) : null;
        if (tests is not { IsCompletedSuccessfully: true })
        {
            tests = Task.Run(
                () => inputFile is null
                    ? bench.TestsAsync(options.Subtasks, cancellation)
                    : bench.TestsAsync(inputFile, options.Subtasks, cancellation),
                CancellationToken.None);
        }

        return lone is null ? JudgeBatchAsync(tests, paths, cancellation) : JudgeLoneAsync(tests, lone, cancellation);
    }

    private async Task<RunRecord> JudgeLoneAsync(Task<TestSet> ahead, Source source, CancellationToken cancellation)
    {
        var listener = bench.Machine.Listener;
        listener.Progress($"Compiling {source.Name}");
        var judge = new SolutionJudge(bench, ahead, options)
        {
            OnProgress = (done, total) => listener.Progress($"Judging {source.Name}", done, total),
        };
        var (header, result) = (HeaderAsync(ahead, 1), judge.JudgeAsync(source, bench.Machine.Jobs, cancellation));
        await Task.WhenAll(header, result);
        using var log = new RunStore(bench.Machine.Home.Runs).Begin(await header);
        return Finish(log, await header with { Results = [await result] });
    }

    private async Task<RunRecord> JudgeBatchAsync(
        Task<TestSet> ahead, IReadOnlyList<string> paths, CancellationToken cancellation)
    {
        var header = await HeaderAsync(ahead, paths.Count);
        using var log = new RunStore(bench.Machine.Home.Runs).Begin(header);
        var judge = new SolutionJudge(bench, ahead, options);
        var results = new SolutionResult?[paths.Count];
        try
        {
            await bench.Machine.MapAsync(
                [.. Enumerable.Range(0, paths.Count)], "Judging solutions", JudgeOneAsync, cancellation);
        }
        catch (OperationCanceledException) when (Array.Exists(results, result => result is not null))
        {
            // The record shows that it has fewer results than solutions.
        }

        return Finish(log, header with { Results = [.. results.OfType<SolutionResult>()] });

        async Task<SolutionResult> JudgeOneAsync(int index)
        {
            // Solutions side by side need fewer runners than the tests of one solution side by side.
            var jobs = Math.Max(bench.Machine.Jobs / paths.Count, 1);
            var result = results[index] = await judge.JudgeFileAsync(paths[index], jobs, cancellation);
            try
            {
                log.Add(result);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // The whole record is tried again at the end, with a warning if that fails too.
            }

            return result;
        }
    }

    private async Task<RunRecord> HeaderAsync(Task<TestSet> ahead, int solutionCount)
    {
        var now = DateTimeOffset.Now;
        var testsHash = "";
        try
        {
            testsHash = (await ahead).Hash;
        }
        catch (JudgeFailureException)
        {
            // Each solution meets the same failure, and gets it as its JE.
        }

        return new()
        {
            FormatVersion = RunRecord.CurrentFormatVersion,
            Id = RunStore.NewId(now),
            StartedAt = now,
            ToolVersion = ToolVersion,
            Task = bench.Problem.Summary,
            TaskFolder = options.TaskFolder,
            Limits = options.Limits,
            TestsHash = testsHash,
            Sandbox = bench.Machine.Sandbox.Name,
            SandboxWarning = bench.Machine.Sandbox.Obstacle,
            Strict = options.Strict,
            Input = inputFile is null ? null : DisplayPath.WithSlashes(inputFile),
            SolutionCount = solutionCount,
            Results = [],
        };
    }

    private RunRecord Finish(RunLog log, RunRecord record)
    {
        try
        {
            log.Finish(record);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A full disk must not cost the report too.
            bench.Machine.Listener.Warn($"the run could not be stored. {error.Message}");
        }

        return record;
    }
}
