using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using UtfUnknown;

namespace Judge.Core.Files;

/// <summary>
/// Decodes text that is not valid UTF-8 and has no byte order mark. Seldom does anything in it name its encoding.
/// </summary>
internal static partial class LegacyText
{
    private const int SampleBytes = 64 << 10;
    private const int Western = 1252;

    // The detector is sure of itself on far too little.
    private const float SureConfidence = 0.9f;
    private const int SureBytes = 24;

    private static readonly int[] UsualPages = [Western, 1250, 1251];

    // In these, the second byte of a character can be that of a backslash.
    private static readonly int[] PagesWithBackslashes = [932, 950, 936];

    /// <summary>Returns the text, its encoding, and how it was read if that may be wrong.</summary>
    public static (string Text, Encoding Encoding, string? Doubt) Decode(byte[] bytes)
    {
        var sample = bytes.AsSpan(0, Math.Min(bytes.Length, TextFile.MaxSourceBytes));
        if (Declared(sample) is { } declared)
        {
            return (declared.GetString(bytes), declared, null);
        }

        if (IsMostlyUtf8(sample))
        {
            return (WithStrays(bytes), Encoding.UTF8, "UTF-8 with stray bytes of Windows-1252");
        }

        var (encoding, isSure) = Detect(sample);
        return (encoding.GetString(bytes), encoding, isSure ? null : encoding.WebName);
    }

    public static Encoding Page(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.Latin1;

    /// <summary>By a comment such as Python's <c>coding: cp1251</c>.</summary>
    private static Encoding? Declared(ReadOnlySpan<byte> sample)
    {
        var name = Declaration().Match(Encoding.Latin1.GetString(sample[..Math.Min(sample.Length, 200)]))
            .Groups["name"].Value.ToLowerInvariant();
        var pages = CodePagesEncodingProvider.Instance;
        return name.Replace('_', '-') switch
        {
            "" => null,
            "latin-1" or "latin1" or "iso-8859-1" or "iso8859-1" => Page(Western),
            ['c', 'p', .. var digits] when ushort.TryParse(digits, CultureInfo.InvariantCulture, out var page) =>
                pages.GetEncoding(page),
            var hyphenated => pages.GetEncoding(name) ?? pages.GetEncoding(hyphenated),
        };
    }

    // In another encoding, few bytes make a sequence of UTF-8 by chance, and those stand amid the others.
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var (balance, previous, doTheyTouch) = (0, 0, false);
        for (int length; !bytes.IsEmpty; bytes = bytes[length..])
        {
            var sign = Rune.DecodeFromUtf8(bytes, out _, out length) != OperationStatus.Done ? -1 : length > 1 ? 1 : 0;
            (balance, previous, doTheyTouch) = (balance + sign, sign, doTheyTouch || sign * previous < 0);
        }

        return balance > 0 || (balance == 0 && !doTheyTouch);
    }

    private static string WithStrays(ReadOnlySpan<byte> bytes)
    {
        var (text, western) = (new StringBuilder(), Page(Western));
        for (int length; !bytes.IsEmpty; bytes = bytes[length..])
        {
            var isValid = Rune.DecodeFromUtf8(bytes, out var rune, out length) == OperationStatus.Done;
            text.Append(isValid ? rune.ToString() : western.GetString(bytes[..length]));
        }

        return text.ToString();
    }

    private static (Encoding Encoding, bool IsSure) Detect(ReadOnlySpan<byte> bytes)
    {
        // Code and keys around the foreign words would only blur their statistics.
        var lines = Encoding.Latin1.GetString(bytes).Split('\n').Where(line => !Ascii.IsValid(line));
        var sample = Encoding.Latin1.GetBytes(string.Join('\n', lines) + "\n");
        sample = sample[..Math.Min(sample.Length, SampleBytes)];
        var first = CharsetDetector.DetectFromBytes(sample).Detected;

        // On a few characters of an Asian script it names nothing, until it has seen enough of them.
        var found = first ?? CharsetDetector.DetectFromBytes(
            [.. Enumerable.Repeat(sample, 20).SelectMany(copy => copy)]).Detected;
        var named = found?.Encoding is { } some ? Page(AsWindowsPage(some.CodePage, sample)) : null;
        if (named is { IsSingleByte: false }
            && (first?.Confidence >= SureConfidence || !StrandedBackslash().IsMatch(named.GetString(sample))))
        {
            return (named, first?.Confidence >= SureConfidence && sample.Count(value => value >= 0x80) >= SureBytes);
        }

        // Read byte by byte, such a character would join the next line to a comment, or escape a closing quote.
        if (StrandedBackslash().IsMatch(Encoding.Latin1.GetString(sample))
            && Array.Find(PagesWithBackslashes, page => Fits(sample, page)) is not 0 and var wide)
        {
            return (Page(wide), false);
        }

        // What matters to a compiler is that letters in names stay letters. A capital amid a word is seldom meant.
        return (UsualPages.Select(Page).Prepend(named).OfType<Encoding>().MaxBy(CountLetterPairs)!, false);

        int CountLetterPairs(Encoding encoding) => encoding.GetString(sample) is var text
            ? text.Zip(text.Skip(1)).Count(pair => char.IsLetter(pair.First) && char.IsLetter(pair.Second)
                && !(char.IsLower(pair.First) && char.IsUpper(pair.Second) && !char.IsAscii(pair.Second)))
            : 0;
    }

    private static bool Fits(byte[] sample, int page) => CodePagesEncodingProvider.Instance
        .GetEncoding(page, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))!
        .GetString(sample) is var text
        && !text.Contains('\uFFFD', StringComparison.Ordinal) && !StrandedBackslash().IsMatch(text);

    /// <summary>People's editors write Windows' wider versions of what the detector names.</summary>
    private static int AsWindowsPage(int page, ReadOnlySpan<byte> sample) => page switch
    {
        28592 => sample.ContainsAnyInRange((byte)0x80, (byte)0x9F) ? 1250 : page,
        28597 => 1253,
        28599 => 1254,
        28591 or 28593 or 28594 or >= 28600 and <= 28606 => Western,
        51949 => 949,
        _ => page,
    };

    [GeneratedRegex(@"\A(?:.*\n)?[ \t]*(?:#|//).*?coding[:=][ \t]*(?<name>cp\d{3,4}\b|[-\w.]+)")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"[^\x00-\x7F]\\(?:[ \t]*\r?$|""[ ,;)])", RegexOptions.Multiline)]
    private static partial Regex StrandedBackslash();
}
