using Judge.Core.Text;

namespace Judge.Core.Files.Trees;

/// <param name="Name">Its own name.</param>
/// <param name="Length">The length that it claims.</param>
/// <param name="Open">Opens its content.</param>
internal sealed record FileItem(string Name, long Length, Func<Stream> Open) : Item(Name)
{
    /// <summary>Why it cannot be opened, if that is known ahead.</summary>
    public string? Obstacle { get; init; }

    /// <summary>The CRC-32 that a zip gives for it. .NET does not check that.</summary>
    public uint? Crc { get; init; }

    /// <summary>Where a link in a tar leads, from its own folder. A zip has that as the link's content.</summary>
    public string? LinkTarget { get; init; }

    /// <summary>Copies it, and never more than it claims to hold.</summary>
    /// <param name="path">What a refusal calls it.</param>
    /// <param name="target">Where to.</param>
    public void CopyTo(string path, Stream target)
    {
        if (Obstacle is not null)
        {
            throw new BadInputException($"{path}: {Obstacle}");
        }

        try
        {
            // A named pipe has no length either, and opening it would wait for ever.
            using var source = Length == 0 ? Stream.Null : Open();
            var (chunk, crc, left) = (new byte[1 << 16], new System.IO.Hashing.Crc32(), Length);
            while (source.Read(chunk, 0, (int)Math.Min(chunk.Length, left)) is > 0 and var count)
            {
                crc.Append(chunk.AsSpan(0, count));
                target.Write(chunk, 0, count);
                left -= count;
            }

            if (left > 0 || (Crc is { } claimed && claimed != crc.GetCurrentHashAsUInt32()))
            {
                throw new BadInputException($"{path}: the file is damaged.");
            }
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{path}: the file cannot be read. {error.Message}");
        }
    }

    /// <summary>Reads it as <see cref="TextFile.ReadText"/> reads a source.</summary>
    public string ReadText(string path, Action<string>? warn, string lineComment)
    {
        if (Length > TextFile.MaxSourceBytes)
        {
            throw new BadInputException(
                $"{path}: the file is larger than the limit of {Quantity.Memory(TextFile.MaxSourceBytes >> 10)}.");
        }

        using var bytes = new MemoryStream((int)Length);
        CopyTo(path, bytes);
        return TextFile.ToText(path, bytes.ToArray(), warn, lineComment);
    }
}
