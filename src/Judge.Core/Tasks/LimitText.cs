using System.Globalization;
using Judge.Core.Files.Yaml;

namespace Judge.Core.Tasks;

/// <summary>Limits as people write them, in problem.yaml and on the command line.</summary>
internal static class LimitText
{
    public const string TimeRule = "a time from 1ms to 600s with its unit, such as 2s, 1.5s or 500ms";
    public const string MemoryRule = "a size from 16MB to 16GB with its unit, such as 256MB";

    public static long? ParseTimeMs(string text) => Parse(text, 1, 600_000, unit => unit switch
    {
        "MS" => 1,
        "S" or "SEC" => 1000,
        _ => 0,
    });

    // The runtime cannot start its heap in much less than the lower bound.
    public static long? ParseMemoryKb(string text) => ParseSizeKb(text, 16 << 10, 16 << 20);

    public static long? ParseSizeKb(string text, long min, long max) => Parse(text, min, max, unit => unit switch
    {
        "K" or "KB" or "KIB" => 1,
        "M" or "MB" or "MIB" => 1 << 10,
        "G" or "GB" or "GIB" => 1 << 20,
        _ => 0,
    });

    public static long ReadTimeMs(YamlValue value) => Read(value, ParseTimeMs, TimeRule);

    public static long ReadMemoryKb(YamlValue value) => Read(value, ParseMemoryKb, MemoryRule);

    private static long Read(YamlValue value, Func<string, long?> parse, string rule) =>
        parse(value.AsText()) ?? throw value.Error($"{value.Name} must be {rule}, but is `{value.AsText()}`.");

    private static long? Parse(string text, long min, long max, Func<string, int> scale)
    {
        text = text.Trim();
        var digits = text.TakeWhile(c => char.IsAsciiDigit(c) || c == '.').Count();
        if (!double.TryParse(text.AsSpan(..digits), CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        var value = Math.Round(number * scale(text[digits..].Trim().ToUpperInvariant()));
        return value >= min && value <= max ? (long)value : null;
    }
}
