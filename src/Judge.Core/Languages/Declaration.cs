namespace Judge.Core.Languages;

/// <summary>A type and a name, such as <c>int* s</c>. The type has spaces only between words.</summary>
internal sealed record Declaration(string Type, string Name)
{
    public static Declaration? Parse(string text)
    {
        text = text.Trim();
        var start = text.Length;
        while (start > 0 && IsInWord(text[start - 1]))
        {
            start--;
        }

        var type = "";
        foreach (var part in text[..start].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            type += type.Length > 0 && IsInWord(type[^1]) && IsInWord(part[0]) ? " " + part : part;
        }

        return type.Length == 0 || start == text.Length || char.IsDigit(text[start]) ? null : new(type, text[start..]);
    }

    private static bool IsInWord(char character) => char.IsAsciiLetterOrDigit(character) || character == '_';
}
