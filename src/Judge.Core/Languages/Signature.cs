namespace Judge.Core.Languages;

/// <summary>A function's heading, such as <c>long f(int[] s)</c>.</summary>
internal sealed record Signature(string Text, Declaration Function, IReadOnlyList<Declaration> Parameters)
{
    /// <summary>Returns null if the text is no such heading.</summary>
    public static Signature? Parse(string text)
    {
        text = text.Trim().TrimEnd(';');
        if (text.Split('(') is not [var head, [.. var list, ')']] || Declaration.Parse(head) is not { } function)
        {
            return null;
        }

        var parameters = list.Trim().Length == 0 ? [] : Array.ConvertAll(list.Split(','), Declaration.Parse);
        return Array.TrueForAll(parameters, parameter => parameter is not null)
            ? new(text, function, parameters!)
            : null;
    }
}
