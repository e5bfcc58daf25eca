using System.Xml;
using CsCheck;
using Judge.Core.Text;

namespace Judge.Tests.Reports;

public sealed class PlainTextTests
{
    [Theory]
    [InlineData("Horská dráha 🎢\n\tx", "Horská dráha 🎢\n\tx")]
    [InlineData("a\r\nb\rc", "a\nb\\rc")]
    [InlineData("\u001b[31m\u009b\u007f", @"\x1b[31m\x9b\x7f")]
    [InlineData("a\u202eb\u2066", @"a\u202eb\u2066")]
    public void Only_what_a_terminal_would_act_on_is_spelled_out(string text, string shown) =>
        PlainText.Safe(text).ShouldBe(shown);

    [Fact]
    public void A_name_cannot_start_a_new_row() => PlainText.OneLine("a\nb\t").ShouldBe(@"a\nb\t");

    [Fact]
    public void Any_text_becomes_valid_in_XML() =>
        Gen.Char.Array[0, 200].Sample(text => XmlConvert.VerifyXmlChars(PlainText.Safe(new string(text))), iter: 2000);
}
