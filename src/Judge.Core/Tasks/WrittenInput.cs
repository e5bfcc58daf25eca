using Judge.Core.Files;

namespace Judge.Core.Tasks;

/// <summary>An input that a person wrote, and where: in a file of its own, or from some line of the plan on.</summary>
internal sealed record WrittenInput(byte[] Text, string File, int FirstLine)
{
    public static WrittenInput Read(string path, Action<string>? warn)
    {
        var text = TextFile.ReadUtf8(path, warn, lineComment: null, TextFile.MaxInputBytes);

        // Text that was copied from a web page has no-break spaces.
        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var isNoBreakSpace = text[i] == 0xC2 && text[i + 1] == 0xA0;
            text[length++] = isNoBreakSpace ? (byte)' ' : text[i];
            i += isNoBreakSpace ? 1 : 0;
        }

        return new(length == text.Length ? text : text[..length], DisplayPath.Of(path), 1);
    }

    public BadInputException Error(Sdk.InvalidInputException fault, string context = "") =>
        new(File, FirstLine + fault.Line - 1, context + fault.Message);
}
