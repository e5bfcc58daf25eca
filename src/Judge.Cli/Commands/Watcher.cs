using Judge.Cli.Terminal;
using Judge.Core;

namespace Judge.Cli.Commands;

/// <summary>
/// Does a job, and again whenever files have changed. It polls: change events are lost when an editor saves by
/// renaming, and on folders that a container or a network shares.
/// </summary>
internal sealed class Watcher(Func<IReadOnlyList<string>> listFiles, StatusLine status)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(20);

    // An editor empties or removes a file just before it writes it.
    private static readonly TimeSpan SaveTime = TimeSpan.FromMilliseconds(300);

    public async Task RunAsync(Func<Task> job, CancellationToken cancellation)
    {
        while (!cancellation.IsCancellationRequested)
        {
            var before = Look();
            try
            {
                await job();
            }
            catch (Exception error)
                when (error is BadInputException or JudgeFailureException && !cancellation.IsCancellationRequested)
            {
                status.Clear();
                ErrorView.Show(error);
            }

            status.Note("Watching for changes. Ctrl-C stops.");

            // The job may have added files to the list. Those that were on it keep their state from before the job.
            var seen = Look();
            foreach (var (file, state) in before.Where(entry => seen.ContainsKey(entry.Key)))
            {
                seen[file] = state;
            }

            await WaitForChangeAsync(seen, cancellation);
            Screens.Error.Write(new Line());
        }
    }

    private async Task WaitForChangeAsync(Dictionary<string, State> seen, CancellationToken cancellation)
    {
        Dictionary<string, State> now;
        while ((now = Look()).Count == seen.Count && now.All(entry => seen.GetValueOrDefault(entry.Key) == entry.Value))
        {
            await Task.Delay(Interval * (1 + (now.Count / 100)), cancellation);
        }

        if (now.Count < seen.Count
            || now.Any(entry => entry.Value.Length <= 0 && seen.GetValueOrDefault(entry.Key) != entry.Value))
        {
            await Task.Delay(SaveTime, cancellation);
        }
    }

    private Dictionary<string, State> Look()
    {
        try
        {
            return listFiles().Distinct().ToDictionary(path => path, path => State.Of(new FileInfo(path)));
        }
        catch (Exception error) when (error is BadInputException or IOException)
        {
            return [];
        }
    }

    private sealed record State(long Length, DateTime Written)
    {
        public static State Of(FileInfo file) => file switch
        {
            { Exists: false } => new(-1, default),
            { LinkTarget: not null } => Of((FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!),
            _ => new(file.Length, file.LastWriteTimeUtc),
        };
    }
}
