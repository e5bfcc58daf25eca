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
    private const string Plain = "judge.yaml";
    private const string Plan = "testdata/plan.yaml";

    private static readonly Dictionary<string, JsonSchema> Schemas = new()
    {
        [Problem] = JsonSchema.FromFile(Checkout.PathOf("docs/schemas/problem.schema.json")),
        [Plan] = JsonSchema.FromFile(Checkout.PathOf("docs/schemas/plan.schema.json")),
        [Plain] = JsonSchema.FromFile(Checkout.PathOf("docs/schemas/judge.schema.json")),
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
    [InlineData(Problem, "points: 40", "points: 40\n    scoring: best")]
    [InlineData(Problem, "title:", "tolerance: -1\ntitle:")]
    [InlineData(Plan, "input: z", "input: z\n    run: problem/export/accepted.c")]
    [InlineData(Plan, "name: sample", "name: Sample One")]
    [InlineData(Plan, "input: z", "input: z\n    family: random")]
    [InlineData(Plan, "input: z", "input: z\n    count: 2")]
    [InlineData(Plan, "count: 3", "count: 0")]
    public void What_the_judge_refuses_does_not_fit_the_schema(string file, string old, string replacement)
    {
        using var task = StarterTask.Create();
        task.Edit(file, old, replacement);

        Should.Throw<BadInputException>(
                () => TestPlan.Read(ProblemFile.Read(new(task.Root), Catalog.Languages), Catalog.Languages))
            .Message.ShouldContain(file + ", line ");
        Fits(task.Root, file).ShouldBeFalse();
    }

    [Theory]
    [InlineData("title: Sum\ntime: 1s\nmemory: 64MB\npoints: 12.5\ntolerance: 0.001\nignore_case: true", true)]
    [InlineData("points: [7]\nchecker: { program: a.py, convention: kattis }\nsolution: a.py", true)]
    [InlineData("timelimit: 1s", false)]
    [InlineData("time: 1", false)]
    [InlineData("checker: { program: a.py, convention: cms }", false)]
    public void The_judge_and_the_schema_agree_on_the_settings_of_a_plain_folder(string settings, bool areRight)
    {
        using var task = Formats.Folder("1.in", "1", "1.out", "1", "a.py", "pass", Plain, settings);

        (Record.Exception(() => task.Outline()) is null, Fits(task.Root, Plain)).ShouldBe((areRight, areRight));
    }

    private static bool Fits(string task, string file)
    {
        var values = new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build()
            .Deserialize(File.ReadAllText(Path.Combine(task, file)));
        return Schemas[file].Evaluate(JsonSerializer.SerializeToElement(values)).IsValid;
    }
}
