using System.Globalization;
using Judge.Core.Files;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>What a file must hold.</summary>
/// <param name="Hash">Its SHA-256, as in the manifest.</param>
/// <param name="Bytes">Its size.</param>
/// <param name="Sum">Its <see cref="Checksum"/>, which is quick enough to be checked at every read.</param>
internal sealed record FileStamp(string Hash, long Bytes, uint Sum)
{
    public string Text => $"{Hash}:{Bytes}:{Sum}";

    public static FileStamp Of(byte[] content) => new(Sha256.Of(content), content.Length, Checksum.Of(content));

    public static FileStamp Parse(string text)
    {
        var fields = text.Split(':');
        return new(
            fields[0],
            long.Parse(fields[1], CultureInfo.InvariantCulture),
            uint.Parse(fields[2], CultureInfo.InvariantCulture));
    }
}
