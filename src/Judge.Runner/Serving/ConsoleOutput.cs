namespace Judge.Runner.Serving;

/// <summary>
/// The stream under <see cref="Console.Out"/>. It writes through, so that a crash loses no print, until the solution
/// floods it. Then it buffers: at a system call per line, a flood would run out of time before it ran out of output.
/// </summary>
/// <param name="target">The standard stream.</param>
/// <param name="mayBuffer">False where another program waits for each line.</param>
internal sealed class ConsoleOutput(Stream target, bool mayBuffer) : Stream
{
    private const int UnbufferedWrites = 50_000;

    private readonly BufferedStream buffer = new(target, 1 << 16);
    private int writes;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public void Drain()
    {
        lock (buffer)
        {
            // The solution may have closed the console.
            if (buffer.CanWrite)
            {
                buffer.Flush();
            }
        }
    }

    public override void Write(ReadOnlySpan<byte> bytes)
    {
        lock (buffer)
        {
            (!mayBuffer || writes++ < UnbufferedWrites ? target : buffer).Write(bytes);
        }
    }

    public override void Write(byte[] bytes, int offset, int count) => Write(bytes.AsSpan(offset, count));

    public override void Flush()
    {
        // Console.Out flushes after every write. Only Drain empties the buffer.
    }

    public override int Read(byte[] bytes, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        buffer.Dispose();
        base.Dispose(disposing);
    }
}
