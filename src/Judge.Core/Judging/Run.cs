using System.Reflection;
using Judge.Core.Compiling;
using Judge.Core.Files;
using Judge.Core.Records;
using Judge.Core.Storing;
using Judge.Core.Testing;

namespace Judge.Core.Judging;

/// <summary>One call of <c>run</c>: judges files, and stores the record as it grows.</summary>
internal sealed class Run(Workbench bench, JudgeOptions options, string? inputFile)
{
    private static readonly string ToolVersion = typeof(Run).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    private Task<TestSet>? tests;

    /// <summary>The tests, which start to be prepared at the first call, and are kept for later ones.</summary>
    public Task<TestSet> PrepareAsync(CancellationToken cancellation) => tests ??= Task.Run(
        () => inputFile is null ? bench.TestsAsync(options.Subtasks, cancellation) : bench.TestsAsync(inputFile, options.Subtasks, cancellation),
        CancellationToken.None);

    /// <summary>When interrupted, it returns what it has finished.</summary>
    public async Task<RunRecord> JudgeAsync(IReadOnlyList<string> paths, CancellationToken cancellation)
    {
        // A lone file that is no source is a bad call. In a batch it costs only its own row.
        var lone = paths is [var path] ? Source.Read(path, path) : null;
        var judge = new SolutionJudge(bench, PrepareAsync(cancellation), options);
        var loneResult = lone is null ? null : judge.JudgeAsync(lone, cancellation);
        var header = await HeaderAsync(paths.Count, loneResult);
        using var log = new RunStore(bench.Machine.Home.Runs).Begin(header);
        var results = new SolutionResult?[paths.Count];
        try
        {
            if (loneResult is not null)
            {
                results[0] = await loneResult;
            }
            else
            {
                await judge.JudgeAllAsync(paths, (index, result) => TryToStore(() => log.Add(results[index] = result), quiet: true), cancellation);
            }
        }
        catch (OperationCanceledException) when (Array.Exists(results, result => result is not null))
        {
            // The record shows that it has fewer results than solutions.
        }

        var record = header with { Results = [.. results.OfType<SolutionResult>()] };
        TryToStore(() => log.Finish(record), quiet: false);
        return record;
    }

    private async Task<RunRecord> HeaderAsync(int solutionCount, Task? underWay)
    {
        var now = DateTimeOffset.Now;
        var testsHash = "";
        try
        {
            testsHash = (await tests!).Hash;
        }
        catch (JudgeFailureException)
        {
            // Each solution meets the same failure, and gets it as its JE.
        }
        catch when (underWay is not null)
        {
            await underWay.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw;
        }

        return new()
        {
            FormatVersion = RunRecord.CurrentFormatVersion,
            Id = RunStore.NewId(now),
            StartedAt = now,
            ToolVersion = ToolVersion,
            Task = bench.Problem.Summary,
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

    // A full disk must not cost the report too.
    private void TryToStore(Action store, bool quiet)
    {
        try
        {
            store();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (!quiet)
            {
                bench.Machine.Listener.Warn($"the run could not be stored. {error.Message}");
            }
        }
    }
}
