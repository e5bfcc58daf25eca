using System.Text.Json;
using Judge.Core.Text;

namespace Judge.Core.Reports.Html;

/// <summary>Numbers the texts of the test tables, which repeat from solution to solution. 0 is no text.</summary>
internal sealed class StringTable
{
    private readonly OrderedDictionary<string, int> numbers = new() { [""] = 0 };

    public int NumberOf(string? text)
    {
        numbers.TryAdd(text ?? "", numbers.Count, out var number);
        return number;
    }

    public string ToJson() =>
        $"[{string.Join(',', numbers.Keys.Select(text => $"\"{JsonEncodedText.Encode(PlainText.Safe(text))}\""))}]";
}
