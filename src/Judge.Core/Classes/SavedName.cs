using System.Text.RegularExpressions;

namespace Judge.Core.Classes;

/// <summary>Undoes what happens to a file's name on its way from a student.</summary>
internal static partial class SavedName
{
    /// <summary>Notepad adds .txt, and so do students where a system refuses sources.</summary>
    public static string WithoutTxt(string name) =>
        name.EndsWith(".txt", StringComparison.OrdinalIgnoreCase) ? name[..^4] : name;

    /// <summary>Canvas numbers a name that was handed in before, and a browser one that was saved before.</summary>
    public static string WithoutNumber(string name) => Number().Replace(name, "");

    [GeneratedRegex(@"(?<=[^/])(?:-[0-9]{1,3}| ?\([0-9]{1,3}\)){1,3}(?=\.[^./]+\z)")]
    private static partial Regex Number();
}
