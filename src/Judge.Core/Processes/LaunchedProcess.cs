using System.Diagnostics.CodeAnalysis;
using System.Text;
using Judge.Runner.Sandbox;
using Microsoft.Win32.SafeHandles;

namespace Judge.Core.Processes;

/// <summary>
/// A launcher, or a process that it has started. Its pipes are plain files, which block a pool thread: the runtime's
/// own pipes and processes take longer to load than a small test takes to run.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "Its streams are closed when it is waited for.")]
internal sealed class LaunchedProcess : ChildProcess
{
    // Before Linux 5.3, nothing can be waited on for the end of another's child.
    private const int BlindWaitMs = 5;
    private const int PidfdOpen = 434;

    private readonly Lock gate = new();
    private readonly ScratchFile errorFile = new();
    private readonly TaskCompletionSource<int> exit = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Func<int, int?> reap;
    private string errors = "";
    private bool isAwaited;

    /// <param name="launch">Starts it on the paths of its three streams, and returns its id.</param>
    /// <param name="reap">Does <see cref="Launcher.Reap"/> in its parent; null if that has ended.</param>
    public unsafe LaunchedProcess(Func<string[], int> launch, Func<int, int?> reap)
    {
        var ends = stackalloc int[4];
        Libc.Check(Libc.pipe2(ends, Libc.CloseOnExec), "pipe2");
        Libc.Check(Libc.pipe2(ends + 2, Libc.CloseOnExec), "pipe2");
        using SafeFileHandle itsInput = new(ends[0], ownsHandle: true), itsOutput = new(ends[3], ownsHandle: true);
        Input = new FileStream(new SafeFileHandle(ends[1], ownsHandle: true), FileAccess.Write, bufferSize: 0);
        Output = new FileStream(new SafeFileHandle(ends[2], ownsHandle: true), FileAccess.Read, bufferSize: 0);
        this.reap = reap;
        Id = launch([ScratchFile.PathOf(ends[0]), ScratchFile.PathOf(ends[3]), errorFile.Path]);
    }

    /// <summary>Completes when the process has ended, and been waited for.</summary>
    public Task Ended => exit.Task;

    public override Stream Output { get; }

    public override string Errors => errors;

    protected override Stream Input { get; }

    public override Task<int> WaitAsync()
    {
        if (!Interlocked.Exchange(ref isAwaited, true))
        {
            Input.Dispose();
            Output.Dispose();
            _ = Task.Run(Wait);
        }

        return exit.Task;
    }

    protected override void Kill()
    {
        lock (gate)
        {
            if (!TryReap())
            {
                _ = Libc.kill(Id, Libc.SigKill);
            }
        }
    }

    private void Wait()
    {
        var handle = (int)Libc.syscall(PidfdOpen, Id, 0, 0, 0);
        do
        {
            _ = Libc.WaitToRead(handle, exit.Task.IsCompleted ? 0 : handle < 0 ? BlindWaitMs : 1000);
        }
        while (!TryReap());
        _ = Libc.close(handle);
    }

    private bool TryReap()
    {
        lock (gate)
        {
            if (!exit.Task.IsCompleted && reap(Id) is var code && code != Launcher.StillRunning)
            {
                errors = Encoding.UTF8.GetString(errorFile.Read(0, MaxErrorBytes)).Trim();
                WasOrphaned = code is null;
                errorFile.Dispose();
                exit.SetResult(code ?? KilledExitCode);
            }

            return exit.Task.IsCompleted;
        }
    }
}
