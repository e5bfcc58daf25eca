namespace Judge.Core.Files.Trees;

/// <summary>Lets a library read a stream, up to an allowance. It does not own the stream.</summary>
/// <param name="inner">The stream.</param>
/// <param name="refusal">What is thrown past the allowance.</param>
internal sealed class MeteredStream(Stream inner, BadInputException refusal) : Stream
{
    public required long Allowance { get; set; }

    public override bool CanRead => true;

    public override bool CanSeek => inner.CanSeek;

    public override bool CanWrite => false;

    public override long Length => inner.Length;

    public override long Position { get => inner.Position; set => inner.Position = value; }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        var count = inner.Read(buffer);
        return (Allowance -= count) < 0 ? throw refusal : count;
    }

    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

    public override void Flush() => inner.Flush();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
