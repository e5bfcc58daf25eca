using System.Text;
using Judge.Core.Files;
using Judge.Core.Languages;

namespace Judge.Core.Authoring.Exporting;

/// <summary>The folder that a package is written in. Paths are from its top, with forward slashes.</summary>
internal sealed class PackageFolder(string root)
{
    /// <summary>With no character that the format forbids in a name.</summary>
    public static string NameFor(string name) => string.Concat(name.Take(100).Select((sign, index) =>
        char.IsAsciiLetterOrDigit(sign) || (index > 0 && sign is '-' or '.') ? sign : '_'));

    /// <summary>A text as a YAML value.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Select(sign => char.IsControl(sign) ? " " : sign == '\'' ? "''" : $"{sign}"))}'";

    public void Write(string path, byte[] content) =>
        AtomicFile.Write(Path.Combine(root, path), content, durable: false);

    public void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public void WriteLines(string path, params IEnumerable<string?> lines) =>
        Write(path, string.Concat(lines.OfType<string>().Select(line => line + "\n")));

    /// <summary>Writes a program as one file if it has one, and else as a folder.</summary>
    public void Write(string folder, string name, IReadOnlyList<SourceFile> files)
    {
        foreach (var file in files)
        {
            var within = files.Count == 1 ? NameFor(file.Name) : $"{NameFor(name)}/{file.Name}";
            Write($"{folder}/{within}", file.Text);
        }
    }

    public void Link(string path, string target)
    {
        var (link, file) = (Path.Combine(root, path), Path.Combine(root, target));
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(link)!).FullName;
        try
        {
            File.CreateSymbolicLink(link, DisplayPath.WithSlashes(Path.GetRelativePath(folder, file)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Some file systems have no links.
            File.Copy(file, link);
        }
    }
}
