using System.Globalization;
using Judge.Core.Text;

namespace Judge.Core.Files.Yaml;

/// <summary>
/// A value in a YAML file that knows its place, so that every complaint about it names the file and the line.
/// </summary>
/// <param name="File">The file, as messages name it.</param>
/// <param name="Line">The line of the value, or of its key.</param>
/// <param name="Name">What messages call the value.</param>
/// <param name="Content">A string, a list of values, or a dictionary of them.</param>
internal sealed record YamlValue(string File, int Line, string Name, object Content)
{
    public bool IsNull => Content is "" or "~" or "null";

    public BadInputException Error(string cause) => new(File, Line, cause);

    public string AsText() => Content switch
    {
        string text when !string.IsNullOrWhiteSpace(text) => text,
        string => throw Error($"{Name} has no value."),
        _ => throw Error($"{Name} must be a single value."),
    };

    public long AsNumber(long min, long max) =>
        long.TryParse(AsText().Replace("_", "", StringComparison.Ordinal), CultureInfo.InvariantCulture, out var value)
            && value >= min && value <= max
            ? value
            : throw Error($"{Name} must be a whole number from {min} to {max}, but is `{AsText()}`.");

    public decimal AsDecimal(decimal min, decimal max) =>
        decimal.TryParse(
            AsText().Replace("_", "", StringComparison.Ordinal), NumberStyles.Float, CultureInfo.InvariantCulture,
            out var value)
        && value >= min && value <= max
            ? value
            : throw Error($"{Name} must be a number from {min} to {max}, but is `{AsText()}`.");

    /// <summary>With the words of YAML 1.1 too, which Python's readers take.</summary>
    public bool AsFlag() => AsText().ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "ON" => true,
        "FALSE" or "NO" or "OFF" => false,
        _ => throw Error($"{Name} must be true or false, but is `{AsText()}`."),
    };

    public string AsOneOf(params IReadOnlyList<string> choices) => choices.Contains(AsText())
        ? AsText()
        : throw Error($"{Name} must be {Quantity.List(choices, "or")}, but is `{AsText()}`.");

    /// <summary>A program's arguments: the items of a list, or the words of a text. There may be none.</summary>
    public string[] AsWords()
    {
        var words = Content switch
        {
            List<YamlValue> items => [.. items.Select(item => item.Content as string ?? item.AsText())],
            string text => IsNull ? [] : Sdk.Attempt.Tokens(text),
            _ => throw Error($"{Name} must be a list, or words on one line."),
        };
        return words.Any(word => word.Contains('\0')) ? throw Error($"{Name} holds a NUL character.") : words;
    }

    /// <summary>A single value counts as a list of one.</summary>
    public IReadOnlyList<YamlValue> AsList() => Content switch
    {
        List<YamlValue> { Count: > 0 } items => items,
        string text when !string.IsNullOrWhiteSpace(text) => [this],
        _ => throw Error($"{Name} must be a list of at least one item."),
    };

    public IReadOnlyDictionary<string, YamlValue> AsMap() =>
        Content as Dictionary<string, YamlValue> ?? throw Error($"{Name} must be a set of `key: value` lines.");

    /// <summary>Requires a map that has no keys but these.</summary>
    public YamlValue WithKeys(params IReadOnlyCollection<string> known)
    {
        foreach (var (key, value) in AsMap())
        {
            if (!known.Contains(key))
            {
                throw value.Error(known.FirstOrDefault(name => Spelling.IsClose(key, name)) is { } meant
                    ? $"unknown key `{key}`. Did you mean `{meant}`?"
                    : $"unknown key `{key}`. The keys here are: {string.Join(", ", known)}.");
            }
        }

        return this;
    }

    public YamlValue? Optional(string key) => AsMap().GetValueOrDefault(key);

    /// <summary>Takes a key without a value for a missing one.</summary>
    public YamlValue? Given(string key) => Optional(key) is { IsNull: false } value ? value : null;

    public YamlValue Required(string key) => Optional(key) ?? throw Error($"{Name} needs the key `{key}`.");
}
