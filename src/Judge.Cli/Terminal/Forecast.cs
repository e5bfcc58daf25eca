namespace Judge.Cli.Terminal;

/// <summary>Tells how long some work will still take, if it goes on as it has.</summary>
internal static class Forecast
{
    // Before that, the start outweighs the pace.
    private static readonly TimeSpan Earliest = TimeSpan.FromSeconds(3);

    /// <summary>Such as "about 2 min left"; null if it is too early to tell.</summary>
    /// <param name="done">How many items are done.</param>
    /// <param name="total">How many there are.</param>
    /// <param name="took">How long those took.</param>
    /// <param name="since">The time since the last of them.</param>
    public static string? Of(int done, int total, TimeSpan took, TimeSpan since)
    {
        if (done == 0 || done >= total || took + since < Earliest)
        {
            return null;
        }

        // An item that takes longer than the others must not let the time run out.
        var each = took.TotalSeconds / done;
        var left = (each * (total - done)) - Math.Min(since.TotalSeconds, each);
        return left < 55 ? $"about {Math.Max(Math.Ceiling(left / 5), 1) * 5} s left"
            : $"about {Math.Round(left / 60)} min left";
    }
}
