using System.Diagnostics.CodeAnalysis;
using Judge.Runner.Sandbox;
using Microsoft.Win32.SafeHandles;

namespace Judge.Core.Processes;

/// <summary>A pipe between two of the judge's children. It is gone after both End and Drain.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Its two ends are closed at different times.")]
internal sealed class Pipe
{
    private readonly SafeFileHandle reading;
    private readonly SafeFileHandle writing;

    public unsafe Pipe()
    {
        const int setSize = 1031;
        var ends = stackalloc int[2];
        if (!OperatingSystem.IsLinux())
        {
            throw new JudgeFailureException("interactive tasks can be judged on Linux only.");
        }

        Libc.Check(Libc.pipe2(ends, Libc.CloseOnExec), "pipe2");
        (reading, writing) = (new(ends[0], ownsHandle: true), new(ends[1], ownsHandle: true));
        Path = ScratchFile.PathOf(ends[0]);

        // As much as problemtools gives, for programs that write long before they read. The kernel may refuse.
        _ = Libc.fcntl(ends[0], setSize, 1 << 20);
    }

    /// <summary>The name by which a child of the judge opens either end.</summary>
    public string Path { get; }

    public void End() => writing.Dispose();

    /// <summary>Throws away all that is written from now on.</summary>
    public void Drain() => _ = Task.Run(() =>
    {
        using var stream = new FileStream(reading, FileAccess.Read, bufferSize: 0);
        stream.CopyTo(Stream.Null);
    });
}
