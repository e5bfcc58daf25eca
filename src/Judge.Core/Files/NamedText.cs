namespace Judge.Core.Files;

/// <summary>A decoded source file, under the name that messages give it.</summary>
internal sealed record NamedText(string Name, string Text)
{
    public static string HashOf(IEnumerable<NamedText> files) =>
        Sha256.Of(files.SelectMany(file => new[] { file.Name, file.Text }));
}
