using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Records;

namespace Judge.Core.Runs;

/// <summary>
/// Runs that follow each other, as under <c>--watch</c>. The task stays loaded for as long as its files are unchanged.
/// </summary>
/// <param name="load">Loads the task, and makes what judges on it.</param>
/// <param name="inputFile">The one input to judge on, if not the task's tests.</param>
internal sealed class RunSeries(Func<CancellationToken, Task<RunMaker>> load, string? inputFile) : IAsyncDisposable
{
    private RunMaker? maker;
    private string? loadedFrom;

    public RunSetup? Setup => maker?.Setup;

    /// <summary>The files, beside the solutions, that a result depends on.</summary>
    public IEnumerable<string> OtherFiles =>
        [.. inputFile is null ? [] : new[] { inputFile }, .. maker?.TaskFiles ?? []];

    public async Task<RunRecord> JudgeAsync(IReadOnlyList<SolutionFiles> solutions, CancellationToken cancellation)
    {
        if (maker is null || Fingerprint.Of(OtherFiles) != loadedFrom)
        {
            await DisposeAsync();
            maker = await load(cancellation);
            loadedFrom = Fingerprint.Of(OtherFiles);
        }

        return await maker.JudgeAsync(solutions, cancellation);
    }

    public ValueTask DisposeAsync()
    {
        loadedFrom = null;
        return maker?.DisposeAsync() ?? default;
    }
}
