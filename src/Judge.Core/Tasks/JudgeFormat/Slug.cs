using Judge.Core.Files.Yaml;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>A name that becomes part of a file's name, and so must mean the same on every file system.</summary>
internal static class Slug
{
    private const int MaxLength = 80;

    public static string Read(YamlValue value) =>
        value.AsText() is { Length: <= MaxLength } name
            && name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c is '-' or '_')
            ? name
            : throw value.Error(
                $"{value.Name} may have up to {MaxLength} lower-case letters, digits, hyphens and underscores, "
                + $"but is `{value.AsText()}`.");
}
