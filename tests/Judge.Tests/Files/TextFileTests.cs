using System.Text;
using Judge.Core.Files;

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
    [InlineData("a\r\nb\r\n")]
    [InlineData("a\rb\r")]
    [InlineData("a\r\r\nb\r\r\n")]
    [InlineData("\uFEFF\uFEFFa\nb\n\u001A")]
    public void Line_ends_and_marks_leave_no_trace(string saved)
    {
        using var folder = new TempFolder();

        TextFile.ReadText(folder.Write("a.in", saved)).ShouldBe("a\nb\n");
    }
}
