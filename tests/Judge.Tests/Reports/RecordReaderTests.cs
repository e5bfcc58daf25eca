using System.Text;
using System.Text.Json.Nodes;
using Judge.Core;
using Judge.Core.Records;
using Judge.Core.Reports;
using Judge.Core.Reports.Html;
using Judge.Core.Reports.Storage;
using static Judge.Tests.Reports.SampleRuns;

namespace Judge.Tests.Reports;

public sealed class RecordReaderTests : IDisposable
{
    private static readonly string Sound =
        Text(stream => RecordWriter.Write(
            stream, Run(Solution("č.cs", WrongOnSmall, null), Uncompiled("b.cs"), InTwoFiles)));

    private readonly string file = Path.GetTempFileName();

    public void Dispose() => File.Delete(file);

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("[]")]
    [InlineData("{}")]
    [InlineData("\0\u0001binary")]
    [InlineData("{\"formatVersion\": \"1\"}")]
    [InlineData("{\"formatVersion\": 1}")]
    public void What_is_no_record_is_refused_by_name(string content) =>
        Should.Throw<BadInputException>(() => Read(content)).Message.ShouldStartWith($"{file}: damaged");

    [Fact]
    public void A_wrong_value_is_refused_with_its_place() =>
        Should.Throw<BadInputException>(() => Read(Sound.Replace("\"CE\"", "\"OK\"", StringComparison.Ordinal)))
            .Message.ShouldContain("$.results[1].verdict");

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_record_that_was_saved_with_a_byte_order_mark_opens(string encoding)
    {
        File.WriteAllText(file, Sound, Encoding.GetEncoding(encoding));

        RecordReader.Read(file).Results[0].Solution.ShouldBe("č.cs");
    }

    [Theory]
    [InlineData("null")]
    [InlineData("0")]
    [InlineData("-2147483648")]
    [InlineData("9223372036854775807")]
    [InlineData("[]")]
    [InlineData("\"\"")]
    public void A_record_with_any_one_value_replaced_is_refused_or_can_be_shown(string value)
    {
        var refused = 0;
        for (var index = 0; index < Values(JsonNode.Parse(Sound)!).Count(); index++)
        {
            var record = JsonNode.Parse(Sound)!;
            Values(record).ElementAt(index).ReplaceWith(JsonNode.Parse(value));
            try
            {
                var run = Read(record.ToJsonString());
                Table(run);
                Table(run with { SolutionCount = 1, Results = [.. run.Results.Take(1)] });
                HtmlReport.Write(Stream.Null, run);
                CsvReport.Write(Stream.Null, run);
                JUnitReport.Write(Stream.Null, run);
            }
            catch (BadInputException)
            {
                refused++;
            }
        }

        refused.ShouldBePositive();
    }

    private static IEnumerable<JsonNode> Values(JsonNode node)
    {
        var children = node is JsonObject members ? members.Select(member => member.Value) : node as JsonArray ?? [];
        return children.SelectMany(child => Values(child!).Prepend(child!));
    }

    private RunRecord Read(string content)
    {
        File.WriteAllText(file, content);
        return RecordReader.Read(file);
    }
}
