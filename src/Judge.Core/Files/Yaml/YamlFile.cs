using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Judge.Core.Files.Yaml;

/// <summary>Builds values from YamlDotNet's events, since its own object models have no limit on nesting.</summary>
internal sealed class YamlFile
{
    private const int MaxDepth = 32;

    private readonly string file;
    private readonly Parser parser;
    private readonly Dictionary<AnchorName, object> anchors = [];

    private YamlFile(string file, string text) => (this.file, parser) = (file, new Parser(new StringReader(text)));

    /// <param name="path">The file.</param>
    /// <param name="text">Its text.</param>
    /// <param name="mayBeEmpty">Whether a file without a value is a map without keys.</param>
    public static YamlValue Parse(string path, string text, bool mayBeEmpty = false)
    {
        // Editors leave tabs on lines that look empty, and the parser takes those for indentation.
        var lines = Array.ConvertAll(
            text.Split('\n'), line => string.IsNullOrWhiteSpace(line) ? "" : line.Replace('\u00A0', ' '));
        var yaml = new YamlFile(DisplayPath.Of(path), string.Join('\n', lines));
        try
        {
            return yaml.ReadDocument(mayBeEmpty);
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException)
        {
            var line = (int)((error as YamlException)?.Start.Line ?? yaml.parser.Current?.End.Line ?? 1);
            var tabbed = Array.FindIndex(
                lines, Math.Clamp(line - 1, 0, lines.Length), text => text.TrimStart(' ').StartsWith('\t'));
            var cause = (error as YamlException)?.Message ?? "A bracket or a quote may be left open.";
            if (cause.Contains("invalid mapping", StringComparison.Ordinal))
            {
                cause += " Check the indentation, and put quotes around a text that has a colon.";
            }

            throw tabbed >= 0 && error.Message.Contains("tab", StringComparison.Ordinal)
                ? new BadInputException(yaml.file, tabbed + 1, "YAML does not allow a tab as indentation. Use spaces.")
                : new BadInputException(yaml.file, line, $"this is not valid YAML. {cause}");
        }
    }

    private YamlValue ReadDocument(bool mayBeEmpty)
    {
        var empty = new YamlValue(file, 1, "the file", new Dictionary<string, YamlValue>());
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            return mayBeEmpty ? empty : throw new BadInputException(file, 1, "the file is empty.");
        }

        var root = Read("the file", null, 0);
        parser.Consume<DocumentEnd>();
        return parser.Accept<StreamEnd>(out _)
            ? (mayBeEmpty && root.IsNull ? empty : root)
            : throw new BadInputException(
                file, (int)parser.Current!.Start.Line, "a second document starts here, but one is expected.");
    }

    private YamlValue Read(string name, int? keyLine, int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var place = new YamlValue(file, keyLine ?? (int)start.Start.Line, name, "");
        var content = start switch
        {
            _ when depth > MaxDepth => throw place.Error($"values are nested more than {MaxDepth} deep."),
            AnchorAlias alias =>
                anchors.GetValueOrDefault(alias.Value) ?? throw place.Error($"`*{alias.Value}` refers to no anchor."),
            Scalar scalar => scalar.Value,
            SequenceStart => ReadItems(name, depth),
            _ => ReadEntries(depth),
        };
        if (start is NodeEvent { Anchor: { IsEmpty: false } anchor })
        {
            anchors[anchor] = content;
        }

        return place with { Content = content };
    }

    private List<YamlValue> ReadItems(string name, int depth)
    {
        var items = new List<YamlValue>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Read($"an item of {name}", null, depth + 1));
        }

        return items;
    }

    private Dictionary<string, YamlValue> ReadEntries(int depth)
    {
        var entries = new Dictionary<string, YamlValue>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = Read("a key", null, depth + 1);
            if (!entries.TryAdd(key.AsText(), Read($"`{key.AsText()}`", key.Line, depth + 1)))
            {
                throw key.Error($"`{key.AsText()}` is given twice.");
            }
        }

        return entries;
    }
}
