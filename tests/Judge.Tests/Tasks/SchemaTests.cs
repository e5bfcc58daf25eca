using System.Text.Json;
using Json.Schema;
using Judge.Core;
using Judge.Core.Tasks.JudgeFormat;
using Judge.Tests.EndToEnd;
using YamlDotNet.Serialization;

namespace Judge.Tests.Tasks;

/// <summary>An editor that follows the schemas must agree with the judge.</summary>
public sealed class SchemaTests
{
    private const string Problem = "problem/problem.yaml";
    private const string Plan = "testdata/plan.yaml";

    private static readonly Dictionary<string, JsonSchema> Schemas = new()
    {
        [Problem] = JsonSchema.FromFile(Checkout.PathOf("docs/schemas/problem.schema.json")),
        [Plan] = JsonSchema.FromFile(Checkout.PathOf("docs/schemas/plan.schema.json")),
    };

    [Theory]
    [InlineData(Problem)]
    [InlineData(Plan)]
    public void The_shipped_and_the_starter_task_fit_the_schema(string file)
    {
        using var starter = StarterTask.Create();

        Fits(Checkout.Root, file).ShouldBeTrue();
        Fits(starter.Root, file).ShouldBeTrue();
    }

    [Theory]
    [InlineData(Problem, "title:", "titel:")]
    [InlineData(Problem, "time: 1s", "time: 1")]
    [InlineData(Problem, "memory: 128MB", "memory: much")]
    [InlineData(Problem, "points: 40", "points: -1")]
    [InlineData(Problem, "  cpp:", "  cobol:")]
    [InlineData(Problem, "java: 2s", "java: 2")]
    [InlineData(Plan, "name: sample", "name: Sample One")]
    [InlineData(Plan, "input: z", "input: z\n    family: random")]
    [InlineData(Plan, "input: z", "input: z\n    count: 2")]
    [InlineData(Plan, "count: 3", "count: 0")]
    public void What_the_judge_refuses_does_not_fit_the_schema(string file, string old, string replacement)
    {
        using var task = StarterTask.Create();
        task.Edit(file, old, replacement);

        Should.Throw<BadInputException>(() => TestPlan.Read(ProblemFile.Read(new(task.Root), Catalog.Languages)))
            .Message.ShouldContain(file + ", line ");
        Fits(task.Root, file).ShouldBeFalse();
    }

    private static bool Fits(string task, string file)
    {
        var values = new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build()
            .Deserialize(File.ReadAllText(Path.Combine(task, file)));
        return Schemas[file].Evaluate(JsonSerializer.SerializeToElement(values)).IsValid;
    }
}
