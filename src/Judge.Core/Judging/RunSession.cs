using Judge.Core.Records;
using Judge.Core.Tasks;

namespace Judge.Core.Judging;

/// <summary>
/// Runs that follow each other, as under <c>--watch</c>. The task stays loaded for as long as its files are unchanged.
/// </summary>
/// <param name="machine">Where to run.</param>
/// <param name="readSetup">Reads the task, and how to judge.</param>
/// <param name="inputFile">The one input to judge on, if not the task's tests.</param>
internal sealed class RunSession(
    Machine machine, Func<(Problem Problem, JudgeOptions Options)> readSetup, string? inputFile) : IAsyncDisposable
{
    private Workbench? bench;
    private Run? run;
    private string? loadedFrom;

    public Limits? Limits { get; private set; }

    /// <summary>The files, beside the solutions, that a result depends on.</summary>
    public IEnumerable<string> OtherFiles => [.. inputFile is null ? [] : new[] { inputFile }, .. bench?.Files ?? []];

    public async Task<RunRecord> JudgeAsync(IReadOnlyList<string> paths, CancellationToken cancellation)
    {
        if (run is null || Files.Fingerprint.Of(OtherFiles) != loadedFrom)
        {
            await DisposeAsync();
            var (problem, options) = readSetup();
            (bench, Limits) = (await Workbench.OpenAsync(problem, machine, cancellation), options.Limits);
            (run, loadedFrom) = (new(bench, options, inputFile), Files.Fingerprint.Of(OtherFiles));
        }

        return await run.JudgeAsync(paths, cancellation);
    }

    public ValueTask DisposeAsync()
    {
        run = null;
        return bench?.DisposeAsync() ?? default;
    }
}
