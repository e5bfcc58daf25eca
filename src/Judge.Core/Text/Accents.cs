using System.Text;

namespace Judge.Core.Text;

/// <summary>
/// Accents in people's names. The judge runs without ICU, where <see cref="string.Normalize()"/> does nothing.
/// </summary>
internal static class Accents
{
    // Unicode's compositions for the Latin, Greek, Cyrillic and Japanese letters of living languages.
    private static readonly (char Mark, string Plain, string Marked)[] Table =
    [
        ('\u0300', "AEIOUaeiouЕИеиÂâĂăÊêÔôƠơƯưYy", "ÀÈÌÒÙàèìòùЀЍѐѝẦầẰằỀềỒồỜờỪừỲỳ"),
        ('\u0301', "AEIOUYaeiouyCcLlNnRrSsZzΑΕΗΙΟΥΩϊαεηιϋουωГКгкÂâĂăÊêÔôƠơƯư",
            "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќẤấẮắẾếỐốỚớỨứ"),
        ('\u0302', "AEIOUaeiouCcGgHhJjSsWwYyẠạẸẹỌọ", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẬậỆệỘộ"),
        ('\u0303', "ANOanoIiUuÂâĂăEeÊêÔôƠơƯưYy", "ÃÑÕãñõĨĩŨũẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ"),
        ('\u0304', "AaEeIiOoUu", "ĀāĒēĪīŌōŪū"),
        ('\u0306', "AaEeGgIiOoUuУИиуẠạ", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйўẶặ"),
        ('\u0307', "CcEeGgIZz", "ĊċĖėĠġİŻż"),
        ('\u0308', "AEIOUaeiouyYΙΥιυЕІеі", "ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёї"),
        ('\u0309', "AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy", "ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ"),
        ('\u030A', "AaUu", "ÅåŮů"),
        ('\u030B', "OoUu", "ŐőŰű"),
        ('\u030C', "CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"),
        ('\u031B', "OoUu", "ƠơƯư"),
        ('\u0323', "AaEeIiOoƠơUuƯưYy", "ẠạẸẹỊịỌọỢợỤụỰựỴỵ"),
        ('\u0326', "SsTt", "ȘșȚț"),
        ('\u0327', "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"),
        ('\u0328', "AaEeIiUu", "ĄąĘęĮįŲų"),
        ('\u3099', "かきくけこさしすせそたちつてとはひふへほうゝカキクケコサシスセソタチツテトハヒフヘホウワヰヱヲ",
            "がぎぐげござじずぜぞだぢづでどばびぶべぼゔゞガギグゲゴザジズゼゾダヂヅデドバビブベボヴヷヸヹヺ"),
        ('\u309A', "はひふへほハヒフヘホ", "ぱぴぷぺぽパピプペポ"),
    ];

    private static readonly Dictionary<(char Letter, char Mark), char> Joined = Table
        .SelectMany(row => row.Plain.Zip(row.Marked, (plain, marked) => ((plain, row.Mark), marked)))
        .ToDictionary();

    private static readonly Dictionary<char, char> Bare = Joined.Select(pair => (pair.Value, pair.Key.Letter))
        .Concat("łŁøØđĐı".Zip("lLoOdDi"))
        .ToDictionary();

    /// <summary>Joins each letter and the accents that follow it into one character.</summary>
    public static string Compose(string text)
    {
        var composed = new StringBuilder(text.Length);
        foreach (var next in text)
        {
            if (next > 0x7F && composed.Length > 0 && Join(composed[^1], next) is { } both)
            {
                composed[^1] = both;
            }
            else
            {
                composed.Append(next);
            }
        }

        return composed.ToString();
    }

    /// <summary>The words and numbers of a name, in lower case and without accents.</summary>
    public static string[] Words(string name) =>
        string.Concat(Compose(name).Select(Strip).Select(letter => char.IsLetterOrDigit(letter) ? letter : ' '))
            .ToLowerInvariant()
            .Replace("ß", "ss", StringComparison.Ordinal)
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>What is left of a name for comparing: its <see cref="Words"/>, run together.</summary>
    public static string Key(string name) => string.Concat(Words(name));

    private static char Strip(char letter) => Bare.TryGetValue(letter, out var plain) ? Strip(plain) : letter;

    // Korean syllables are composed by arithmetic: section 3.12 of the Unicode standard.
    private static char? Join(char letter, char mark) => (letter, mark) switch
    {
        ( >= '\u1100' and <= '\u1112', >= '\u1161' and <= '\u1175') =>
            (char)(0xAC00 + ((((letter - 0x1100) * 21) + (mark - 0x1161)) * 28)),
        ( >= '\uAC00' and <= '\uD7A3', >= '\u11A8' and <= '\u11C2') when (letter - 0xAC00) % 28 == 0 =>
            (char)(letter + (mark - 0x11A7)),
        _ => Joined.TryGetValue((letter, mark), out var both) ? both : null,
    };
}
