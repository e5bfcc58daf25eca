namespace Judge.Core;

/// <summary>Where the harness tells a waiting person what it does. It is called from any thread.</summary>
internal interface IListener
{
    /// <summary>The work at hand, which the next call replaces. Without a total, its length is unknown.</summary>
    void Progress(string activity, int done = 0, int total = 0);

    void Note(string message);

    void Warn(string message);
}
