namespace Judge.Tests.EndToEnd;

internal static class Eventually
{
    /// <summary>The deadline is only there so that a hang fails its test.</summary>
    public static async Task<T> FindAsync<T>(Func<T?> look)
        where T : class
    {
        T? found = null;
        await UntilAsync(() => (found = look()) is not null);
        return found!;
    }

    public static async Task UntilAsync(Func<bool> condition)
    {
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(8));
        while (!condition())
        {
            await Task.Delay(20, deadline.Token);
        }
    }
}
