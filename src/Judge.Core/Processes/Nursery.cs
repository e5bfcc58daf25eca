using System.Runtime.InteropServices;
using Judge.Runner.Sandbox;

namespace Judge.Core.Processes;

/// <summary>
/// The judge's side of a <see cref="Launcher"/>, which it starts when first needed, and again if that dies. Linux only.
/// </summary>
/// <param name="environment">The variables of the launcher's runtime, and so of a fork that has no command.</param>
internal sealed class Nursery(string[] environment) : IAsyncDisposable
{
    private const int NameTaken = 98;

    private readonly Lock gate = new();
    private Task<ChildProcess>? launcher;

    /// <summary>The one for all commands. It ends with the judge.</summary>
    public static Nursery Common { get; } = new([]);

    /// <summary>How long a launcher may take over a reply, its own start included, before it is killed.</summary>
    public int PatienceSeconds { get; init; } = 60;

    /// <summary>Lets the launcher start while the judge does other work.</summary>
    public void Prestart() => _ = CurrentAsync();

    public async Task<ChildProcess> LaunchAsync(Confinement confinement)
    {
        var broker = confinement.Sandboxed ? new StatBroker() : null;
        try
        {
            var process = await WithLauncherAsync(parent => new LaunchedProcess(
                streams => Launch(parent, confinement with { Streams = streams, StatSocket = broker?.Name ?? "" }),
                id => Ask(parent, BitConverter.GetBytes(-id))));
            broker?.Start(
                process.Id, process.Ended,
                [.. confinement.Readable, .. confinement.Executable, .. confinement.Writable]);
            return process;
        }
        catch (JudgeFailureException)
        {
            broker?.Abandon();
            throw;
        }
    }

    /// <summary>
    /// Starts a process that outlives the judge, and holds nothing of it. Nobody is left to guard its stat calls.
    /// </summary>
    /// <param name="confinement">Its bounds.</param>
    /// <param name="socket">
    /// The name of a socket that listens as its standard input. While one process holds that, no other is started.
    /// </param>
    /// <returns>Whether it was started.</returns>
    public async Task<bool> DetachAsync(Confinement confinement, string socket)
    {
        string[] streams = [Confinement.SocketMark + socket, SystemFiles.Null, SystemFiles.Null];
        var detached = confinement with { IsDetached = true, Streams = streams };
        return await WithLauncherAsync(parent => Launch(parent, detached)) > 0;
    }

    public async ValueTask DisposeAsync()
    {
        if (launcher is { } started)
        {
            await ((Task)started).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await (started.IsCompletedSuccessfully ? started.Result.StopAsync() : Task.CompletedTask);
        }
    }

    private int Launch(ChildProcess parent, Confinement confinement)
    {
        var bytes = confinement.ToBytes();
        return Ask(parent, [.. BitConverter.GetBytes(bytes.Length), .. bytes]) switch
        {
            null => throw new EndOfStreamException(),
            < 0 and not -NameTaken and var error => throw new JudgeFailureException(
                $"no process could be started: {Marshal.GetPInvokeErrorMessage(-error)}."),
            { } id => id,
        };
    }

    /// <summary>Returns null if the launcher has ended.</summary>
    private int? Ask(ChildProcess parent, byte[] request)
    {
        lock (parent)
        {
            try
            {
                var reply = new byte[sizeof(int)];
                parent.Send(request);
                WaitForReply(parent);
                parent.Output.ReadExactly(reply);
                return BitConverter.ToInt32(reply);
            }
            catch (Exception error) when (error is IOException or ObjectDisposedException)
            {
                return null;
            }
        }
    }

    // In steps, so that the time for which both were suspended counts as one.
    private void WaitForReply(ChildProcess parent)
    {
        var pipe = (int)((FileStream)parent.Output).SafeFileHandle.DangerousGetHandle();
        for (var seconds = 1; Libc.WaitToRead(pipe, 1000) == 0; seconds++)
        {
            if (seconds == PatienceSeconds)
            {
                _ = parent.StopAsync();
                return;
            }
        }
    }

    private async Task<T> WithLauncherAsync<T>(Func<ChildProcess, T> launch)
    {
        for (var isRetry = false; ; isRetry = true)
        {
            var current = CurrentAsync();
            var parent = await current.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
            try
            {
                return launch(parent);
            }
            catch (EndOfStreamException)
            {
                var code = await parent.StopAsync();
                _ = Interlocked.CompareExchange(ref launcher, null, current);
                if (isRetry)
                {
                    throw new JudgeFailureException($"the runner did not start (exit code {code}). {parent.Errors}");
                }
            }
        }
    }

    private Task<ChildProcess> CurrentAsync()
    {
        lock (gate)
        {
            return launcher = launcher is { IsFaulted: false } ? launcher : LauncherStart.StartAsync(environment);
        }
    }
}
