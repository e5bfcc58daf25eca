using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;
using Judge.Core.Files.Yaml;

namespace Judge.Core.Tasks.Checking;

/// <summary>
/// Compares two texts as runs of bytes between white space, as the default output validator of the Kattis format does.
/// </summary>
internal sealed record TokenRule
{
    private const int MaxQuotedBytes = 40;
    private static readonly SearchValues<byte> Space = SearchValues.Create(" \f\n\r\t\v"u8);
    private static readonly SearchValues<byte> NumberSigns = SearchValues.Create("0123456789+-.eE"u8);

    /// <summary>Of the letters A to Z.</summary>
    public bool IgnoresCase { get; init; }

    /// <summary>Whether that goes for all other letters too.</summary>
    public bool KnowsAllLetters { get; init; }

    public bool MindsSpace { get; init; }

    /// <summary>With either tolerance, a token that is a number in the answer is compared as a number.</summary>
    public double? Absolute { get; init; }

    public double? Relative { get; init; }

    /// <summary>Reads the keys <c>tolerance</c> and <c>ignore_case</c> of a map.</summary>
    public static TokenRule Read(YamlValue map)
    {
        var tolerance = (double?)map.Optional("tolerance")?.AsDecimal(0, 1_000_000);
        return new()
        {
            IgnoresCase = map.Optional("ignore_case")?.AsFlag() ?? false,
            KnowsAllLetters = true,
            Absolute = tolerance,
            Relative = tolerance,
        };
    }

    /// <summary>Decimal notation, with or without an exponent. Not inf, nan or hexadecimal.</summary>
    public static double? ParseNumber(ReadOnlySpan<byte> token) =>
        !token.ContainsAnyExcept(NumberSigns)
        && double.TryParse(token, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    /// <summary>Returns null if the output is right.</summary>
    public string? FindDifference(ReadOnlySpan<byte> answer, ReadOnlySpan<byte> output)
    {
        var whole = output;
        var isSame = answer.SequenceEqual(output);
        while (!isSame && !(answer.IsEmpty && output.IsEmpty))
        {
            var spaceBefore = output;
            if (!Take(ref answer, isSpace: true).SequenceEqual(Take(ref output, isSpace: true)) && MindsSpace)
            {
                return $"{LineAt(whole, spaceBefore)}: the white space differs from the answer's.";
            }

            var place = output;
            var wanted = Take(ref answer, isSpace: false);
            var got = Take(ref output, isSpace: false);
            if (!Matches(wanted, got))
            {
                return got.IsEmpty ? $"the output ends where {Quote(wanted)} is expected."
                    : wanted.IsEmpty ? $"{LineAt(whole, place)}: expected no more, but got {Quote(got)}."
                    : $"{LineAt(whole, place)}: expected {Quote(wanted)}, but got {Quote(got)}.";
            }
        }

        return null;
    }

    private static ReadOnlySpan<byte> Take(scoped ref ReadOnlySpan<byte> text, bool isSpace)
    {
        var length = isSpace ? text.IndexOfAnyExcept(Space) : text.IndexOfAny(Space);
        var taken = length < 0 ? text : text[..length];
        text = text[taken.Length..];
        return taken;
    }

    private static string LineAt(ReadOnlySpan<byte> whole, ReadOnlySpan<byte> rest) =>
        $"line {whole[..^rest.Length].Count((byte)'\n') + 1}";

    private static string Quote(ReadOnlySpan<byte> token) => token.Length > MaxQuotedBytes
        ? $"`{Encoding.UTF8.GetString(token[..MaxQuotedBytes])}…`"
        : $"`{Encoding.UTF8.GetString(token)}`";

    private static bool EqualInAnyCase(ReadOnlySpan<byte> wanted, ReadOnlySpan<byte> got)
    {
        var same = 0;
        while (same < Math.Min(wanted.Length, got.Length) && Fold(wanted[same]) == Fold(got[same]))
        {
            same++;
        }

        return same == wanted.Length && same == got.Length;

        static int Fold(byte letter) => char.IsAsciiLetterUpper((char)letter) ? letter | 0x20 : letter;
    }

    private bool Matches(ReadOnlySpan<byte> wanted, ReadOnlySpan<byte> got)
    {
        if (wanted.SequenceEqual(got))
        {
            return true;
        }

        if ((Absolute ?? Relative) is not null && ParseNumber(wanted) is { } right && double.IsFinite(right))
        {
            var error = ParseNumber(got) is { } given ? Math.Abs(given - right) : double.NaN;
            return error <= Absolute || error <= Relative * Math.Abs(right);
        }

        return IgnoresCase && (EqualInAnyCase(wanted, got)
            || (KnowsAllLetters && Utf8.IsValid(wanted) && Utf8.IsValid(got) && string.Equals(
                Encoding.UTF8.GetString(wanted), Encoding.UTF8.GetString(got), StringComparison.OrdinalIgnoreCase)));
    }
}
