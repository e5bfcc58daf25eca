using Judge.Runner.Sandbox;
using Microsoft.Win32.SafeHandles;

namespace Judge.Core.Processes;

/// <summary>
/// A file through which one of a solution's streams passes, so that the judge sees it from outside, and still does
/// after a crash. On Linux it lives in memory: it needs no disk, and is gone when the judge is.
/// </summary>
internal sealed class ScratchFile : IDisposable
{
    private const int ChunkBytes = 1 << 16;

    private readonly SafeFileHandle handle;

    public unsafe ScratchFile()
    {
        const uint closeOnExec = 1;
        if (OperatingSystem.IsLinux())
        {
            fixed (byte* name = "judge\0"u8)
            {
                var descriptor = Libc.Check(Libc.memfd_create(name, closeOnExec), "memfd_create");
                (handle, Path) = (new(descriptor, ownsHandle: true), PathOf(descriptor));
            }
        }
        else
        {
            Path = System.IO.Path.GetTempFileName();
            handle = File.OpenHandle(
                Path,
                FileMode.Open,
                FileAccess.ReadWrite,
                FileShare.ReadWrite | FileShare.Delete,
                FileOptions.DeleteOnClose);
        }
    }

    /// <summary>The system's limit on the size of a file, which binds those in memory too.</summary>
    public static long MaxBytes { get; } = OperatingSystem.IsLinux() ? ReadFileSizeLimit() : long.MaxValue;

    /// <summary>The name by which a child of the judge opens it.</summary>
    public string Path { get; }

    public long Length => RandomAccess.GetLength(handle);

    /// <summary>The name by which a child of the judge opens anything that the judge holds.</summary>
    public static string PathOf(int descriptor) => $"/proc/{Environment.ProcessId}/fd/{descriptor}";

    public void Clear() => RandomAccess.SetLength(handle, 0);

    public void Replace(byte[] content)
    {
        RandomAccess.Write(handle, content, 0);
        RandomAccess.SetLength(handle, content.Length);
    }

    public byte[] Read(long offset, long maxLength)
    {
        var bytes = new byte[Math.Clamp(Length - offset, 0, maxLength)];
        var done = 0;
        while (done < bytes.Length && RandomAccess.Read(handle, bytes.AsSpan(done), offset + done) is > 0 and var count)
        {
            done += count;
        }

        return done == bytes.Length ? bytes : bytes[..done];
    }

    /// <summary>Returns the offset of the first match from an offset on, or -1.</summary>
    public long IndexOf(ReadOnlySpan<byte> text, long from)
    {
        for (var (offset, end) = (Math.Max(from, 0), Length); offset < end; offset += ChunkBytes)
        {
            if (Read(offset, ChunkBytes + text.Length).AsSpan().IndexOf(text) is >= 0 and var index)
            {
                return offset + index;
            }
        }

        return -1;
    }

    public void Dispose() => handle.Dispose();

    private static unsafe long ReadFileSizeLimit()
    {
        const int fileSize = 1;
        var limit = stackalloc ulong[2];
        Libc.Check(Libc.getrlimit(fileSize, limit), "getrlimit");
        return long.CreateSaturating(limit[0]);
    }
}
