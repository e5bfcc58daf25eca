using Judge.Core.Files;
using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Verdicts;

/// <summary>
/// A source, or a folder of sources, in a group's folder under Cases. Its comments say what it must get:
/// <c>Verdict: RE</c>, and any number of <c>Message:</c>, <c>Debug:</c> and <c>Compiler:</c> lines with text that these
/// must contain. <c>Options:</c> gives flags for <c>run</c>.
/// </summary>
internal sealed record VerdictCase(string Name, IReadOnlyList<NamedText> Files)
{
    private const string RunsFile = "runs.txt";

    public static string Folder { get; } = Checkout.PathOf("tests/Judge.Tests/Verdicts/Cases");

    public static IReadOnlyDictionary<string, VerdictCase> All { get; } = Directory.GetDirectories(Folder)
        .SelectMany(Directory.GetFileSystemEntries)
        .Where(path => Path.GetFileName(path) != RunsFile)
        .Select(Read)
        .Where(item => item.Files.All(file => Tools.Allow(file.Name)))
        .ToDictionary(item => item.Name);

    public string Group => Name.Split('/')[0];

    public Verdict Verdict => Enum.Parse<Verdict>(Declared("Verdict").Single());

    /// <summary>
    /// The flags of each run that it must pass: a line of its group's runs.txt each, or else warm and strict.
    /// </summary>
    public IEnumerable<string> Runs =>
        (Path.Combine(Folder, Group, RunsFile) is var path && File.Exists(path)
            ? File.ReadAllLines(path)
            : ["", "--strict"])
            .Where(Tools.Allow)
            .Select(flags => string.Join(' ', Declared("Options").Prepend(flags)));

    public IEnumerable<string> Declared(string key) =>
        from file in Files
        from line in file.Text.Split('\n')
        where line.TrimStart('/', '#').StartsWith($" {key}: ", StringComparison.Ordinal)
        select line.Split(": ", 2)[1];

    private static VerdictCase Read(string path)
    {
        var files = File.Exists(path) ? [path] : Directory.GetFiles(path, "*", SearchOption.AllDirectories);
        return new(Path.GetRelativePath(Folder, path), Array.ConvertAll(files, ReadFile));
    }

    private static NamedText ReadFile(string path)
    {
        var text = File.ReadAllText(path);
        var callsSolver = text.Contains("Right.Answer", StringComparison.Ordinal);
        return new(
            Path.GetRelativePath(Folder, path),
            text + (callsSolver ? File.ReadAllText(Path.Combine(Folder, "Right.cs")) : ""));
    }
}
