using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Verdicts;

/// <summary>
/// A source in a folder under Cases. Its first comments say what it must get: <c>// Verdict: RE</c>, and any number of
/// <c>// Message:</c>, <c>// Debug:</c> and <c>// Compiler:</c> lines with text that these must contain.
/// <c>// Options:</c> gives flags for <c>run</c>.
/// </summary>
internal sealed record VerdictCase(string Name, string Source)
{
    public static string Folder { get; } = Checkout.PathOf("tests/Judge.Tests/Verdicts/Cases");

    public static IReadOnlyDictionary<string, VerdictCase> All { get; } = Directory.GetDirectories(Folder)
        .SelectMany(Directory.GetFiles)
        .Where(Gcc.Allows)
        .Select(Read)
        .ToDictionary(item => item.Name);

    public Verdict Verdict => Enum.Parse<Verdict>(Declared("Verdict").Single());

    public string Options => string.Join(' ', Declared("Options"));

    public IEnumerable<string> Declared(string key) => Source.Split('\n')
        .Where(line => line.StartsWith($"// {key}: ", StringComparison.Ordinal))
        .Select(line => line.Split(": ", 2)[1]);

    private static VerdictCase Read(string path)
    {
        var source = File.ReadAllText(path);
        var callsSolver = source.Contains("Right.Answer", StringComparison.Ordinal);
        return new(
            Path.GetRelativePath(Folder, path),
            source + (callsSolver ? File.ReadAllText(Path.Combine(Folder, "Right.cs")) : ""));
    }
}
