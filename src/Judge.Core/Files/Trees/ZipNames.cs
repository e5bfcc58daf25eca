using System.Text;
using System.Text.Unicode;

namespace Judge.Core.Files.Trees;

/// <summary>
/// Decodes the names in a zip. A flag marks those in UTF-8, but macOS leaves it out, and Windows writes the names in
/// the console's code page without saying which that is.
/// </summary>
internal static class ZipNames
{
    // Western Europe, Central Europe and Cyrillic: the console's pages, and then those that some archivers write.
    private static readonly int[] Pages = [850, 852, 866, 1252, 1250, 1251];

    /// <param name="latin1">The names as .NET reads them with Latin-1, which keeps the bytes of unflagged ones.</param>
    /// <param name="readWith">Reads them with another encoding. Those that stay the same have the flag.</param>
    public static string[] Decode(string[] latin1, Func<Encoding, string[]> readWith)
    {
        if (Array.TrueForAll(latin1, name => Ascii.IsValid(name)))
        {
            return latin1;
        }

        var unflagged = latin1.Zip(readWith(Encoding.ASCII))
            .Select(name => name.First == name.Second ? null : Encoding.Latin1.GetBytes(name.First))
            .ToList();
        var legacy = new Lazy<Encoding>(() => Guess(
        [
            .. unflagged.OfType<byte[]>().Where(name => !Utf8.IsValid(name)).Take(1000)
                .SelectMany(name => name.Append((byte)'\n')),
        ]));
        return
        [
            .. unflagged.Select((bytes, index) =>
                bytes is null ? latin1[index] : (Utf8.IsValid(bytes) ? Encoding.UTF8 : legacy.Value).GetString(bytes)),
        ];
    }

    private static Encoding Guess(byte[] names)
    {
        var best = Pages.Select(LegacyText.Page).MinBy(page => CountOddities(page.GetString(names)))!;
        return CountOddities(best.GetString(names)) > 0
            && LegacyText.Decode(names).Encoding is { IsSingleByte: false, CodePage: not 65001 } asian
                ? asian
                : best;
    }

    /// <summary>Counts what names seldom have: signs, capitals within a word, and words of mixed scripts.</summary>
    private static int CountOddities(string text)
    {
        var (count, accented, previous) = (0, 0, ' ');
        foreach (var next in text)
        {
            var inWord = char.IsLetter(previous) && char.IsLetter(next);
            accented = char.IsAscii(next) || IsCyrillic(next) ? 0 : accented + 1;
            count += !char.IsAscii(next) && !char.IsUpper(next) && !char.IsLower(next) ? 1 : 0;
            count += inWord && char.IsLower(previous) && char.IsUpper(next) && !char.IsAscii(next) ? 1 : 0;
            count += inWord && IsCyrillic(previous) != IsCyrillic(next) ? 1 : 0;
            count += accented > 3 || next is 'þ' or 'Þ' or 'ð' or 'Ð' or 'ƒ' or 'µ' ? 1 : 0;
            previous = next;
        }

        return count;
    }

    private static bool IsCyrillic(char letter) => letter is >= '\u0400' and <= '\u04FF';
}
