using System.Text.RegularExpressions;

namespace Judge.Core.Languages.Python;

/// <summary>Reads a heading with type hints, such as <c>def f(s: list[int]) -> int</c>.</summary>
internal static partial class PythonSignature
{
    /// <summary>Returns null if the text is no such heading.</summary>
    public static Signature? Parse(string text)
    {
        text = text.Trim().TrimEnd(':');
        if (Heading().Match(text) is not { Success: true } heading)
        {
            return null;
        }

        var parameters = heading.Groups["parameter"].Captures.Zip(
            heading.Groups["type"].Captures, (name, type) => new Declaration(type.Value, name.Value));
        return new(text, new(heading.Groups["result"].Value, heading.Groups["name"].Value), [.. parameters]);
    }

    /// <summary>Python's whole numbers have no size, so they travel in the larger one.</summary>
    public static string? ValueTypeOf(string type) => type switch
    {
        "int" => "long",
        "float" => "double",
        "bool" => "bool",
        "str" => "string",
        ['l' or 'L', 'i', 's', 't', '[', .. var element, ']'] => FunctionForm.ArrayOf(ValueTypeOf(element)),
        _ => null,
    };

    [GeneratedRegex(
        @"^(?:def\s+)?(?<name>[A-Za-z_]\w*)\s*\(\s*"
        + @"(?:(?<parameter>[A-Za-z_]\w*)\s*:\s*(?<type>[\w\[\]]+)\s*(?:,\s*|(?=\))))*"
        + @"\)\s*->\s*(?<result>[\w\[\]]+)$")]
    private static partial Regex Heading();
}
