using System.Text;
using Judge.Core.Files;
using Judge.Sdk;

namespace Judge.Tests.Files;

public sealed class TextFileTests
{
    [Theory]
    [InlineData(1250, "příliš šťavnatá")]
    [InlineData(1252, "déjà façade Größe")]
    public void Names_in_a_Windows_code_page_keep_their_letters(int codePage, string text)
    {
        using var folder = new TempFolder();
        var path = folder.Write("a.cs", CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes(text));

        TextFile.ReadText(path).ShouldBe(text);
    }

    [Theory]
    [InlineData(1251, "Американские горки", true)]
    [InlineData(1251, "Горки", true)]
    [InlineData(866, "Американские горки", true)]
    [InlineData(1253, "Τρενάκι του λούνα παρκ", true)]
    [InlineData(1252, "Montaña rusa", true)]
    [InlineData(936, "过山车", true)]
    [InlineData(936, "计算最短的轨道长度，使列车通过所有路段", false)]
    [InlineData(932, "最短の表", true)]
    [InlineData(932, "列車がすべての区間を通る最短の長さを求める", false)]
    [InlineData(949, "롤러코스터", true)]
    [InlineData(949, "열차가 모든 구간을 지나는 최소 길이를 구한다", false)]
    public void A_legacy_encoding_is_detected_with_a_warning_where_there_is_little_to_go_by(
        int page, string title, bool warns)
    {
        var (text, warnings) = Read(Saved(page, $"name: a\r\ntitle: {title}\r\n"));

        text.ShouldBe($"name: a\ntitle: {title}\n");
        warnings.Select(
            warning => warning.Contains("line 2: the file's encoding is not certain", StringComparison.Ordinal))
            .ShouldBe(warns ? [true] : []);
    }

    [Theory]
    [InlineData(1251, "a: b  # Горки\n")]
    [InlineData(1251, "# -*- coding: cp1251 -*-\nя\n")]
    [InlineData(1251, "#!/bin/python\n# coding=windows-1251\nя\n")]
    [InlineData(1251, "# -*- coding: cp1251-unix -*-\nя\n")]
    [InlineData(949, "# coding: ks_c_5601-1987\n가\n")]
    [InlineData(20866, "# coding: koi8_r\nя\n")]
    [InlineData(1252, "# coding: Latin-1\nàèìòù\n")]
    [InlineData(932, "# coding: shift_jis\n表\n")]
    [InlineData(949, "# coding: euc_kr\n가\n")]
    public void Neither_a_comment_nor_a_declared_encoding_gets_a_warning(int page, string saved)
    {
        var (text, warnings) = Read(Saved(page, saved));

        (text, warnings.Count).ShouldBe((saved, 0));
    }

    [Theory]
    [InlineData(932, "// 表\nx = 1;\n")]
    [InlineData(932, "x = 1; // 可能\nx = 2;\n")]
    [InlineData(932, "puts(\"能\");\n")]
    [InlineData(950, "// 成功\nx = 1;\n")]
    public void The_second_byte_of_a_character_is_never_read_as_a_backslash(int page, string saved) =>
        Read(Saved(page, saved)).Text.ShouldNotContain('\\');

    [Fact]
    public void A_backslash_after_an_accent_stays_one() =>
        Read(Saved(1252, "puts(\"café\\n\");")).Text.ShouldBe("puts(\"café\\n\");");

    [Fact]
    public void The_warning_passes_over_block_comments_and_shows_the_doubtful_word_of_a_long_line()
    {
        var (saved, warnings) = ($"/* é\n é */\n{new string('x', 200)} café", new List<string>());

        TextFile.ToText("a.c", Saved(1252, saved), warnings.Add, "//");

        warnings.ShouldHaveSingleItem().ShouldMatch("line 3: .* café`");
    }

    [Fact]
    public void One_stray_byte_leaves_the_rest_of_UTF_8_whole_and_is_told()
    {
        var (text, warnings) = Read([.. "Žluťoučký Zo"u8, 0xEB, .. " 过山车"u8]);

        text.ShouldBe("Žluťoučký Zoë 过山车");
        warnings.ShouldHaveSingleItem().ShouldContain("stray bytes");
    }

    [Fact]
    public void Any_bytes_decode_with_their_lines_and_digits_in_place()
    {
        var random = new SeededRandom(3);
        for (var round = 0; round < 300; round++)
        {
            var noise = Enumerable.Range(0, random.Next(1, 30)).Select(_ => (byte)random.Next(0x80, 0xFF));

            LegacyText.Decode([.. "1\n"u8, .. noise, .. "   \n2"u8]).Text.Split('\n')
                .ShouldSatisfyAllConditions(lines => (lines.Length, lines[0], lines[2]).ShouldBe((3, "1", "2")));
        }
    }

    [Theory]
    [InlineData("a\r\nb\r\n")]
    [InlineData("a\rb\r")]
    [InlineData("a\r\r\nb\r\r\n")]
    [InlineData("\uFEFF\uFEFFa\nb\n\u001A")]
    public void Line_ends_and_marks_leave_no_trace(string saved)
    {
        using var folder = new TempFolder();

        TextFile.ReadText(folder.Write("a.in", saved)).ShouldBe("a\nb\n");
    }

    private static byte[] Saved(int page, string text) =>
        CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes(text);

    private static (string Text, List<string> Warnings) Read(byte[] bytes)
    {
        using var folder = new TempFolder();
        var warnings = new List<string>();
        return (TextFile.ReadText(folder.Write("a.yaml", bytes), warnings.Add), warnings);
    }
}
