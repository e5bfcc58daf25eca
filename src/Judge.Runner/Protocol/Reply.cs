using System.Buffers.Binary;
using System.Text;

namespace Judge.Runner.Protocol;

/// <summary>
/// What a runner writes to its standard output: a fixed header, then the text. Only the native host, which holds no
/// contestant's code, fills in the time and memory.
/// </summary>
internal sealed record Reply(ReplyKind Kind, int Code = 0, string Text = "", long CpuMicroseconds = 0, long PeakKb = 0)
{
    private const int HeaderBytes = 28;
    private const int MaxTextLength = 500;

    /// <summary>Returns null if the runner has ended, or has written something that is no reply.</summary>
    public static async Task<Reply?> ReadAsync(Stream stream)
    {
        var header = new byte[HeaderBytes];
        try
        {
            await stream.ReadExactlyAsync(header);
            var length = BinaryPrimitives.ReadUInt32LittleEndian(header.AsSpan(24));
            if (length > Encoding.UTF8.GetMaxByteCount(MaxTextLength + 1))
            {
                return null;
            }

            var text = new byte[length];
            await stream.ReadExactlyAsync(text);
            return new(
                (ReplyKind)BinaryPrimitives.ReadInt32LittleEndian(header),
                BinaryPrimitives.ReadInt32LittleEndian(header.AsSpan(4)),
                Encoding.UTF8.GetString(text),
                BinaryPrimitives.ReadInt64LittleEndian(header.AsSpan(8)),
                BinaryPrimitives.ReadInt64LittleEndian(header.AsSpan(16)));
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            return null;
        }
    }

    public void Write(Stream stream)
    {
        var text = Encoding.UTF8.GetBytes(Text.Length > MaxTextLength ? Text[..MaxTextLength] + "…" : Text);
        var bytes = new byte[HeaderBytes + text.Length];
        BinaryPrimitives.WriteInt32LittleEndian(bytes, (int)Kind);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(4), Code);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(24), text.Length);
        text.CopyTo(bytes, HeaderBytes);
        stream.Write(bytes);
    }
}
