using System.Text;

namespace Judge.Core.Files;

/// <summary>
/// A file that can be made again, and that starts with the hash of its content, so that damage reads as absence.
/// </summary>
internal static class SealedFile
{
    private const int SealLength = 65;

    public static byte[]? TryRead(string path)
    {
        try
        {
            return File.Exists(path) && File.ReadAllBytes(path) is { Length: >= SealLength } bytes
                && bytes.AsSpan(..SealLength).SequenceEqual(Seal(bytes.AsSpan(SealLength)))
                ? bytes[SealLength..]
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public static void Write(string path, byte[] content) =>
        AtomicFile.Write(path, [.. Seal(content), .. content], durable: false);

    private static byte[] Seal(ReadOnlySpan<byte> content) => Encoding.ASCII.GetBytes(Sha256.Of(content) + "\n");
}
