using System.Text;
using Judge.Core;
using Judge.Core.Judging;
using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Core.Tasks.Scoring;
using Judge.Tests.Classes;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Tasks;

/// <summary>Makes small tasks, and reads and scores them in this process.</summary>
internal static class Formats
{
    /// <param name="pathsAndTexts">A path, its text, the next path, and so on.</param>
    public static TempFolder Folder(params string[] pathsAndTexts) => new TempFolder().With(pathsAndTexts);

    public static TempFolder With(this TempFolder task, params string[] pathsAndTexts)
    {
        foreach (var pair in pathsAndTexts.Chunk(2))
        {
            task.Write(pair[0], pair[1]);
        }

        return task;
    }

    /// <summary>A package whose tests have their own names as their inputs and answers.</summary>
    public static TempFolder Package(string config, string tests, params string[] pathsAndTexts) => Folder(
    [
        "problem.yaml", config,
        .. tests.Split(' ')
            .SelectMany(name => new[] { $"data/{name}.in", name + "\n", $"data/{name}.ans", name + "\n" }),
        .. pathsAndTexts,
    ]);

    public static TaskOutline Outline(this TempFolder task, string path = "") => TaskFormats.Open(
        task[path], new(Catalog.Languages, Catalog.Cache, new(2, new Heard())));

    public static string Refusal(this TempFolder task, string path = "") =>
        Should.Throw<BadInputException>(() => task.Outline(path)).Message;

    /// <summary>Each test as "subtask/name input answer", with a | for each line break.</summary>
    public static async Task<List<string>> ListAsync(this TempFolder task, string path = "")
    {
        await using var loaded = await task.Outline(path).LoadAsync(default);
        var set = await loaded.TestsAsync(loaded.Model.Summary.SubtaskIds(), default);
        var lines = new List<string>();
        foreach (var place in set.Root.Places)
        {
            var test = set.Tests.First(each => each.Names.GetValueOrDefault(place.Subtask) == place.Name).Case;
            byte[] texts = [.. await test.ReadInputAsync(default), (byte)' ', .. await test.ReadAnswerAsync(default)];
            lines.Add($"{place.Subtask}/{place.Name} {Encoding.UTF8.GetString(texts).Replace('\n', '|')}");
        }

        return lines;
    }

    /// <summary>Scores an outcome for each test, in order: a verdict, points as 2.5, or a share as x0.5.</summary>
    public static async Task<SolutionResult> ScoreAsync(this TempFolder task, string outcomes)
    {
        await using var loaded = await task.Outline().LoadAsync(default);
        var set = await loaded.TestsAsync(loaded.Model.Summary.SubtaskIds(), default);
        set.Root.Places.Count().ShouldBe(outcomes.Split(' ').Length);
        var results = set.Root.Places.Zip(outcomes.Split(' '))
            .ToDictionary(each => each.First, each => ResultOf(each.First, each.Second));
        return await Scorer.ScoreAsync(loaded.Model.Summary, set, results, allTests: false, default);
    }

    /// <summary>Such as "WA 40/100: AC 40/40, WA 0/60".</summary>
    public static string Brief(this SolutionResult result) => $"{result.Verdict} {result.Score}/{result.MaxScore}: "
        + string.Join(", ", result.Subtasks.Select(each => $"{each.Verdict} {each.Score}/{each.MaxScore}"));

    public static string Verdicts(this SolutionResult result) =>
        string.Join(' ', result.Subtasks.SelectMany(subtask => subtask.Tests).Select(test => test.Verdict));

    private static TestResult ResultOf(Place place, string outcome) => Points.Parse(outcome.TrimStart('x')) is { } score
        ? new(place.Name, Verdict.AC, 0, 0, "") { Credit = new(score, IsShare: outcome[0] == 'x') }
        : new(place.Name, Enum.Parse<Verdict>(outcome), 0, 0, "");
}
