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

    public YamlValue Required(string key) => Optional(key) ?? throw Error($"{Name} needs the key `{key}`.");
}
