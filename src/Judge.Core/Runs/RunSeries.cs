using Judge.Core.Files;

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
        [.. inputFile is null ? [] : new[] { inputFile }, .. maker?.LoadedTask.Files ?? []];

    /// <summary>What judges on the task as it is now.</summary>
    public async Task<RunMaker> CurrentAsync(CancellationToken cancellation)
    {
        if (maker is null || Fingerprint.Of(OtherFiles) != loadedFrom)
        {
            await DisposeAsync();
            maker = await load(cancellation);
            loadedFrom = Fingerprint.Of(OtherFiles);
        }

        return maker;
    }

    public ValueTask DisposeAsync()
    {
        loadedFrom = null;
        return maker?.DisposeAsync() ?? default;
    }
}
