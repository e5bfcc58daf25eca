using Judge.Core.Files.Yaml;
using Judge.Core.Records;
using Judge.Core.Tasks.Scoring;

namespace Judge.Core.Tasks.Kattis;

/// <summary>What one entry of submissions.yaml asks of a solution on some tests.</summary>
/// <param name="Scope">What messages call those tests; empty for all.</param>
/// <param name="Tests">The tests.</param>
internal sealed record Demand(string Scope, IReadOnlySet<Place> Tests)
{
    public static string[] Keys { get; } = ["permitted", "required", "score", "message", "use_for_time_limit"];

    public static string[] Codes { get; } = ["AC", "WA", "TLE", "RTE"];

    public string[] Permitted { get; init; } = Codes;

    public string[] Required { get; init; } = Codes;

    public (decimal Min, decimal Max)? Score { get; init; }

    public string? Message { get; init; }

    /// <summary>Whether the solution may have a part in the time limit.</summary>
    public bool IsTimed { get; init; } = true;

    public bool BoundsTime => IsTimed && !Permitted.Contains("TLE");

    /// <summary>The same, with what an entry says in place of what it said.</summary>
    public Demand With(YamlValue entry)
    {
        var demand = this with
        {
            Permitted = CodesOf(entry.Given("permitted")) ?? Permitted,
            Required = CodesOf(entry.Given("required")) ?? Required,
            Score = entry.Given("score") is { } score ? RangeOf(score) : Score,
            Message = entry.Given("message")?.AsText() ?? Message,
        };
        return entry.Given("use_for_time_limit") switch
        {
            null => demand,
            { Content: "lower" } => demand with { Permitted = [.. demand.Permitted.Except(["TLE"])] },
            { Content: "upper" } => demand with { Required = ["TLE"] },
            var flag => demand with { IsTimed = flag.AsFlag() },
        };
    }

    public IEnumerable<string> FaultsOf(SolutionResult result)
    {
        var (name, where) = (result.Solution, Scope == "" ? "" : $" in {Scope}");
        var tests = result.Subtasks
            .SelectMany(subtask => subtask.Tests.Where(test => Tests.Contains(new(subtask.Id, test.Name))))
            .Where(test => test.Verdict != Verdict.SKIP)
            .ToList();
        if (tests.Find(test => !Permitted.Contains(PackageGrader.CodeOf(test.Verdict))) is { } other)
        {
            yield return $"{name} may get only {string.Join('|', Permitted)}{where}, but gets {other.Verdict}"
                + IExpectation.Cause(result, other);
        }
        else if (Required != Codes && !tests.Exists(test => Required.Contains(PackageGrader.CodeOf(test.Verdict))))
        {
            yield return $"{name} must get {string.Join('|', Required)} on some test{where}, but does not.";
        }

        if (Message is not null
            && !tests.Exists(test => test.Feedback?.Contains(Message, StringComparison.Ordinal) == true))
        {
            yield return $"{name} must get the message `{Message}`{where}, but does not.";
        }

        foreach (var score in ScoresOf(result).Where(score => score < Score?.Min || score > Score?.Max))
        {
            var (min, max) = (Points.Show(Score!.Value.Min), Points.Show(Score.Value.Max));
            var wanted = min == max ? min : $"{min} to {max}";
            yield return $"{name} must score {wanted}{where}, but scores {Points.Show(score)}.";
        }
    }

    private static string[]? CodesOf(YamlValue? list) => list?.AsList().Select(code => code.AsOneOf(Codes)).ToArray();

    private static (decimal Min, decimal Max) RangeOf(YamlValue score) =>
        score.AsList().Select(bound => Points.Round(bound.AsDecimal(0, Points.Most))).ToList() is { Count: <= 2 } bounds
            ? (bounds[0], bounds[^1])
            : throw score.Error("`score` must be a number, or a list of the least and the greatest.");

    /// <summary>The total, or that of each subtask that lies within the tests.</summary>
    private IEnumerable<decimal> ScoresOf(SolutionResult result) => Scope is "" or TestData.Secret
        ? [result.Score]
        : result.Subtasks
            .Where(subtask => subtask.Tests.All(test => Tests.Contains(new(subtask.Id, test.Name))))
            .Select(subtask => subtask.Score);
}
