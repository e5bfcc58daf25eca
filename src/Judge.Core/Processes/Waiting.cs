namespace Judge.Core.Processes;

internal static class Waiting
{
    /// <summary>
    /// Waits for a task for a while, without the cost of an exception each time that the while runs out.
    /// </summary>
    public static async Task<bool> EndsWithinAsync(this Task task, TimeSpan time, CancellationToken cancellation)
    {
        await task.WaitAsync(time, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        cancellation.ThrowIfCancellationRequested();
        return task.IsCompleted;
    }
}
