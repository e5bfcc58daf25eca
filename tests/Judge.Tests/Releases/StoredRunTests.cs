using System.Text.Json.Nodes;
using Judge.Core.Records;
using Judge.Core.Reports.Storage;
using Judge.Tests.EndToEnd;
using static Judge.Tests.Reports.SampleRuns;

namespace Judge.Tests.Releases;

public sealed class StoredRunTests : IDisposable
{
    private static readonly string Record = FirstRelease.PathOf("railroad-run.json");

    private readonly TempFolder copy = FirstRelease.Copy();

    public void Dispose() => copy.Dispose();

    [Fact]
    public void A_version_1_record_opens_with_its_scores() =>
        RecordReader.Read(Record).Results.Select(result => (result.Solution, result.Score, result.Verdict)).ShouldBe(
            [("accepted.cs", 100, Verdict.AC), ("misspelt.cs", 0, Verdict.CE), ("wrong.cs", 30, Verdict.WA)]);

    [Fact]
    public void No_field_of_version_1_is_lost_or_renamed() =>
        ShouldKeep(File.ReadAllText(Record), Text(stream => RecordWriter.Write(stream, RecordReader.Read(Record))));

    [Fact]
    public void The_journal_of_a_killed_judge_opens()
    {
        var run = RecordReader.Read(FirstRelease.PathOf("killed.journal"));

        (run.Interrupted, run.Results.ShouldHaveSingleItem().Score).ShouldBe((true, 100));
    }

    [Theory]
    [InlineData("report 1madve6", "run.csv")]
    [InlineData("report 1madve6", "run.xml")]
    [InlineData("report --list", "history.csv")]
    public async Task A_stored_run_gives_the_same_bytes(string call, string view)
    {
        (await copy.CallWithRunsAsync($"{call} -o {view}")).ShouldExitWith(0);

        File.ReadAllBytes(copy[view]).ShouldBe(File.ReadAllBytes(FirstRelease.PathOf("views/" + view)));
    }

    [Theory]
    [InlineData("report 1madve6", "run.json")]
    [InlineData("report --list", "history.json")]
    public async Task A_stored_run_gives_every_JSON_value_that_it_gave(string call, string view) => ShouldKeep(
        File.ReadAllText(FirstRelease.PathOf("views/" + view)),
        (await copy.CallWithRunsAsync($"{call} --format json")).ShouldExitWith(0).Output);

    [Fact]
    public async Task A_new_run_has_every_field_that_the_release_wrote()
    {
        copy.Write("=b, č.cs", "class A { int longest_run(string word) => wrod; }\n");
        var old = File.ReadAllText(FirstRelease.PathOf("views/run.json"));

        var now = (await copy.Run("solutions", "=b, č.cs").RunAsync()).ShouldExitWith(1).Output;

        string[] varying = ["id", "startedAt", "toolVersion", "timeMs", "memoryKb"];
        Values(old).Keys.Except(Values(now).Keys).ShouldBeEmpty();
        Values(old).Where(value => !varying.Contains(value.Key.Split('.')[^1])).Except(Values(now)).ShouldBeEmpty();
    }

    private static void ShouldKeep(string old, string now) => Values(old).Except(Values(now)).ShouldBeEmpty();

    private static Dictionary<string, string> Values(string json)
    {
        return Leaves(JsonNode.Parse(json)!).ToDictionary(leaf => leaf.GetPath(), leaf => leaf.ToJsonString());

        static IEnumerable<JsonNode> Leaves(JsonNode? node) => node switch
        {
            JsonObject members => members.SelectMany(member => Leaves(member.Value)),
            JsonArray items => items.SelectMany(Leaves),
            _ => [node!],
        };
    }
}
