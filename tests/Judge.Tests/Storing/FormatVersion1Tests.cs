using System.Text.Json.Nodes;
using Judge.Core.Records;
using Judge.Core.Storing;
using static Judge.Tests.Reporting.SampleRuns;

namespace Judge.Tests.Storing;

/// <summary>The fixture was written by release 1.0.0. Never change it: every later release must open it.</summary>
public sealed class FormatVersion1Tests
{
    private static readonly string Fixture = Checkout.PathOf("tests/Judge.Tests/Storing/Fixtures/version-1.json");

    [Fact]
    public void A_version_1_record_opens_with_its_scores()
    {
        var run = RecordReader.Read(Fixture);

        run.Results.Select(result => (result.Solution, result.Score, result.Verdict)).ShouldBe(
            [("accepted.cs", 100, Verdict.AC), ("misspelt.cs", 0, Verdict.CE), ("wrong.cs", 30, Verdict.WA)]);
    }

    [Fact]
    public void No_field_of_version_1_is_lost_or_renamed()
    {
        var rewritten = Text(stream => RecordWriter.Write(stream, RecordReader.Read(Fixture)));

        Values(JsonNode.Parse(File.ReadAllText(Fixture))).Except(Values(JsonNode.Parse(rewritten))).ShouldBeEmpty();
    }

    private static IEnumerable<string> Values(JsonNode? node) => node switch
    {
        JsonObject members => members.SelectMany(member => Values(member.Value)),
        JsonArray items => items.SelectMany(Values),
        _ => [$"{node?.GetPath()} = {node}"],
    };
}
