namespace Judge.Core.Processes;

/// <summary>
/// A process that the judge talks to over its standard streams. It gets none of the judge's environment.
/// </summary>
internal abstract class ChildProcess
{
    public const int KilledExitCode = 137;

    protected const int MaxErrorBytes = 1 << 16;

    private static readonly TimeSpan KillPatience = TimeSpan.FromSeconds(20);

    public int Id { get; protected set; }

    public abstract Stream Output { get; }

    /// <summary>The start of what it wrote to stderr. Complete once it has been stopped or waited for.</summary>
    public abstract string Errors { get; }

    /// <summary>Whether it was killed because the launcher that started it had ended.</summary>
    protected bool WasOrphaned { get; set; }

    protected abstract Stream Input { get; }

    /// <summary>Never waits: a process that has ended, or does not read, shows that by its missing reply.</summary>
    public void Send(byte[] bytes)
    {
        // Each request is answered before the next, so the pipe is empty, and has room for this much.
        const int pipeBytes = 4096;
        if (bytes.Length <= pipeBytes)
        {
            Write(bytes);
        }
        else
        {
            _ = Task.Run(() => Write(bytes));
        }
    }

    /// <summary>Closes its input, and returns its exit code: 128 plus the signal if one ended it.</summary>
    public abstract Task<int> WaitAsync();

    /// <summary>Kills it unless it has ended, and returns its exit code.</summary>
    public async Task<int> StopAsync()
    {
        Kill();

        // The kernel can keep a killed process, as on a dead network disk.
        var code = WaitAsync();
        return await code.EndsWithinAsync(KillPatience, CancellationToken.None) ? await code : KilledExitCode;
    }

    /// <summary>For one that has ended: its exit code says nothing of its program if the launcher went first.</summary>
    public void RequireOwnEnd()
    {
        if (WasOrphaned)
        {
            throw new JudgeFailureException("the launcher has ended, and taken its processes with it.");
        }
    }

    protected abstract void Kill();

    private void Write(byte[] bytes)
    {
        try
        {
            Input.Write(bytes);
            Input.Flush();
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // It has ended.
        }
    }
}
